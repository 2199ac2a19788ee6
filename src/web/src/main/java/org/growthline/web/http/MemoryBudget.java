package org.growthline.web.http;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.program.Words;

/**
 * Lets work start while its memory fits, and queues the rest in order of arrival. Work that is larger than the whole budget runs alone.
 */
public final class MemoryBudget {
    /** Each waiting request holds a thread, so the queue is kept short enough to leave threads for other pages. */
    static final int LONGEST_QUEUE = 60;

    static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

    /** Pages that fit may overtake the first request in the queue until it has waited this long. */
    static final Duration PATIENCE = Duration.ofSeconds(20);

    private final long total;
    private final Clock clock;
    private final List<Ticket> running = new ArrayList<>();
    private final List<Ticket> waiting = new ArrayList<>();

    public MemoryBudget(long total, Clock clock) {
        this.total = total;
        this.clock = clock;
    }

    /**
     * The memory that a request will take.
     *
     * @param program its id, or 0 for none
     * @param shared the program's bytes, which count once however many use it
     * @param own the bytes of this work alone
     * @param page whether it is soon over
     * @param account whose it is, or 0 for a link holder's
     */
    public record Need(long program, long shared, long own, boolean page, long account) {
        static final Need NOTHING = new Need(0, 0, 0, true, 0);
    }

    /** A place in the queue, and then the right to the memory until it is closed. */
    final class Ticket implements AutoCloseable {
        private final Need need;
        private final Instant arrival = clock.instant();

        private Ticket(Need need) {
            this.need = need;
        }

        Duration age() {
            return Duration.between(arrival, clock.instant());
        }

        @Override
        public void close() {
            leave(this);
        }
    }

    /** Waits for its turn. Throws a {@link Refusal} if the queue is full, the wait is too long, or the client has gone. */
    synchronized Ticket admit(Need need, BooleanSupplier abandoned) {
        Ticket ticket = new Ticket(need);
        waiting.add(ticket);
        try {
            while (!mayStart(ticket)) {
                if (waiting.indexOf(ticket) >= LONGEST_QUEUE
                        || ticket.age().compareTo(LONGEST_WAIT) > 0
                        || abandoned.getAsBoolean()) {
                    throw busy(ticket);
                }
                wait(500);
            }
            running.add(ticket);
            return ticket;
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw busy(ticket);
        } finally {
            waiting.remove(ticket);
            notifyAll();
        }
    }

    /** How many jobs are before the account's first that waits; empty if none does. */
    public synchronized OptionalInt ahead(long account) {
        return IntStream.range(0, waiting.size())
                .filter(i -> waiting.get(i).need.account == account)
                .map(i -> i + running.size())
                .findFirst();
    }

    /** The memory that no running work has been granted, and the programs that running work uses. */
    public record Spare(long bytes, Set<Long> programsInUse) {}

    synchronized Spare spare() {
        return new Spare(
                total - bytes(running.stream()),
                running.stream().map(one -> one.need.program).collect(Collectors.toSet()));
    }

    private static long bytes(Stream<Ticket> tickets) {
        List<Need> all = tickets.map(one -> one.need).toList();
        return all.stream().mapToLong(Need::own).sum()
                + all.stream().collect(Collectors.toMap(Need::program, Need::shared, Math::max)).values().stream()
                        .mapToLong(shared -> shared)
                        .sum();
    }

    private synchronized void leave(Ticket ticket) {
        running.remove(ticket);
        notifyAll();
    }

    private boolean mayStart(Ticket ticket) {
        Ticket first = waiting.get(0);
        long bytes = bytes(Stream.concat(running.stream(), Stream.of(ticket)));
        return (first.equals(ticket) || (ticket.need.page && first.age().compareTo(PATIENCE) < 0))
                && (running.isEmpty() || bytes <= total);
    }

    private Refusal busy(Ticket ticket) {
        long ahead = (long) running.size() + waiting.indexOf(ticket);
        return new Refusal(503, Words.of("requests.memoryTaken", Figures.count(ahead, "large job")));
    }
}
