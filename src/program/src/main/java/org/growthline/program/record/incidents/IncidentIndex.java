package org.growthline.program.record.incidents;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.growthline.program.Lazy;
import org.growthline.program.record.Names;
import org.jspecify.annotations.Nullable;

/**
 * Incidents in order of entry, found by report number. A HashMap's entries and keys would take as much memory as the incidents themselves, so this is a
 * hash table of plain ints.
 */
final class IncidentIndex {
    /** One that is removed leaves a null, so that the others keep their positions. */
    private final List<@Nullable Incident> entered;

    private int[] hashes;

    /** The hash table, with open addressing. A slot holds a position counted from 1, or 0 if it is free. At least half of the slots are free. */
    private int[] slots;

    private int size;
    private long text;

    IncidentIndex() {
        entered = new ArrayList<>();
        hashes = new int[8];
        slots = new int[16];
    }

    IncidentIndex(IncidentIndex other) {
        entered = new ArrayList<>(other.entered);
        hashes = other.hashes.clone();
        slots = other.slots.clone();
        size = other.size;
        text = other.text;
    }

    @Nullable
    Incident get(String report) {
        int position = position(Names.key(report));
        return position < 0 ? null : entered.get(position);
    }

    void put(Incident incident) {
        String key = incident.key();
        int position = position(key);
        if (position < 0) {
            position = entered.size();
            if (position == hashes.length) {
                grow();
            }
            entered.add(null);
            hashes[position] = key.hashCode();
            link(position);
        }
        set(position, incident);
    }

    void remove(String report) {
        int position = position(Names.key(report));
        if (position >= 0) {
            set(position, null);
        }
    }

    List<Incident> list() {
        if (size == entered.size()) {
            return Lazy.of(size, i -> requireNonNull(entered.get(i)));
        }
        return Lazy.mapped(
                Lazy.filtered(Lazy.of(entered.size(), i -> i), i -> entered.get(i) != null),
                i -> requireNonNull(entered.get(i)));
    }

    int size() {
        return size;
    }

    /** The bytes of their captions. */
    long text() {
        return text;
    }

    private void set(int position, @Nullable Incident incident) {
        count(entered.set(position, incident), -1);
        count(incident, 1);
    }

    private void count(@Nullable Incident incident, int sign) {
        if (incident != null) {
            size += sign;
            text += (long) sign * incident.caption().bytes();
        }
    }

    private int position(String key) {
        for (int slot = home(key.hashCode()); slots[slot] != 0; slot = (slot + 1) % slots.length) {
            int position = slots[slot] - 1;
            Incident there = hashes[position] == key.hashCode() ? entered.get(position) : null;
            if (there != null && there.key().equals(key)) {
                return position;
            }
        }
        return -1;
    }

    private void link(int position) {
        int slot = home(hashes[position]);
        while (slots[slot] != 0) {
            slot = (slot + 1) % slots.length;
        }
        slots[slot] = position + 1;
    }

    /** Fibonacci hashing, since consecutive report numbers have consecutive hashes. */
    private int home(int hash) {
        return (hash * 0x9E3779B9) >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
    }

    private void grow() {
        hashes = Arrays.copyOf(hashes, 2 * hashes.length);
        slots = new int[2 * hashes.length];
        IntStream.range(0, entered.size()).forEach(this::link);
    }
}
