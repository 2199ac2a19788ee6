package org.growthline.program.scoring;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.growthline.program.Finding;
import org.growthline.program.record.Names;
import org.growthline.program.record.incidents.Incident;

/** What an export's Phase column says, against the phases that the dates give. It proposes ends and shows conflicts, and never places an incident. */
public final class PhaseColumn {
    private static final Pattern NUMBER = Pattern.compile("\\D*(\\d{1,2})\\D*");

    /** An incident whose date puts it in another phase than its file does. */
    public record Conflict(Incident incident, PhaseData byDate) {}

    /** An end for a phase that the file shows to be over, which lies between its last incident and the next phase's first. */
    public record Proposal(
            PhaseData phase, String label, LocalDate date, LocalDate lastIncident, LocalDate nextIncident)
            implements Finding {}

    /** The dates of the incidents with one label, ascending. */
    private record Label(String written, List<LocalDate> dates) {
        LocalDate median() {
            return dates.get(dates.size() / 2);
        }
    }

    private final List<PhaseData> phases;
    private final List<Incident> labelled;
    private final Map<String, String> keys = new HashMap<>();
    private final List<Label> labels;
    private final Map<String, Integer> numbers = new HashMap<>();

    /** For incidents in order of date. */
    public PhaseColumn(List<PhaseData> phases, List<ScoredIncident> incidents) {
        this.phases = phases;
        labelled = incidents.stream()
                .map(ScoredIncident::written)
                .filter(one -> !one.phase().isEmpty())
                .toList();
        Map<String, Label> byKey = new LinkedHashMap<>();
        labelled.forEach(one -> byKey.computeIfAbsent(
                        key(one.phase()), key -> new Label(one.phase(), new ArrayList<>()))
                .dates
                .add(one.date()));
        labels = byKey.values().stream()
                .sorted(Comparator.comparing(Label::median))
                .toList();
        List<Integer> found =
                match(this::byName).or(() -> match(this::byNumber)).orElseGet(this::byOrder);
        IntStream.range(0, labels.size()).forEach(i -> numbers.put(key(labels.get(i).written), found.get(i)));
    }

    public List<Conflict> conflicts() {
        return labelled.stream()
                .flatMap(one -> phases.stream()
                        .filter(phase -> phase.holds(one.date()))
                        .limit(1)
                        .filter(phase -> phase.dated() && phase.number() != number(one.phase()))
                        .map(phase -> new Conflict(one, phase)))
                .toList();
    }

    /** For each open phase after which the file goes on with the next. The last one that it names stays running. */
    public List<Proposal> proposals(Meters meters) {
        List<Proposal> proposals = new ArrayList<>();
        for (int i = 0; i + 1 < labels.size(); i++) {
            String label = labels.get(i).written;
            int number = number(label);
            int open = (int) phases.stream().filter(PhaseData::closed).count() + proposals.size() + 1;
            if (number == open && number < phases.size()) {
                LocalDate last = lastBefore(labels.get(i), labels.get(i + 1));
                labels.get(i + 1).dates.stream()
                        .filter(last::isBefore)
                        .findFirst()
                        .map(next -> new Proposal(phases.get(number - 1), label, pause(last, next, meters), last, next))
                        .ifPresent(proposals::add);
            }
        }
        return proposals;
    }

    /** Where the meters stood still between the two incidents, the phase ended as they stopped. Otherwise the last incident is all that is known. */
    private static LocalDate pause(LocalDate last, LocalDate next, Meters meters) {
        List<LocalDate> read = meters.dates().stream()
                .filter(date -> !date.isBefore(last) && date.isBefore(next))
                .toList();
        return IntStream.range(1, read.size())
                .filter(i -> meters.total(read.get(i)) <= meters.total(read.get(i - 1)))
                .mapToObj(i -> read.get(i - 1))
                .findFirst()
                .orElse(last);
    }

    /** The date of the label after which a cut puts fewest incidents on the wrong side, so that one mislabelled row does not move a phase. */
    private static LocalDate lastBefore(Label label, Label next) {
        LocalDate best = label.dates.get(0);
        int fewest = Integer.MAX_VALUE;
        int early = 0;
        for (int i = 0; i < label.dates.size(); i++) {
            while (early < next.dates.size() && !next.dates.get(early).isAfter(label.dates.get(i))) {
                early++;
            }
            int wrong = early + label.dates.size() - 1 - i;
            if (wrong <= fewest) {
                fewest = wrong;
                best = label.dates.get(i);
            }
        }
        return best;
    }

    private int number(String label) {
        return requireNonNull(numbers.get(key(label)));
    }

    private String key(String label) {
        return keys.computeIfAbsent(label, Names::unitKey);
    }

    /** Each label's phase by one rule, if that gives every label a phase, in the order of their dates. */
    private Optional<List<Integer>> match(ToIntFunction<String> rule) {
        List<Integer> found =
                labels.stream().map(label -> rule.applyAsInt(label.written)).toList();
        return IntStream.range(0, found.size()).allMatch(i -> found.get(i) > (i == 0 ? 0 : found.get(i - 1)))
                ? Optional.of(found)
                : Optional.empty();
    }

    private int byName(String label) {
        return phases.stream()
                .filter(phase -> key(phase.name()).equals(key(label)))
                .mapToInt(PhaseData::number)
                .findFirst()
                .orElse(0);
    }

    private int byNumber(String label) {
        Matcher number = NUMBER.matcher(label);
        return number.matches() && Integer.parseInt(number.group(1)) <= phases.size()
                ? Integer.parseInt(number.group(1))
                : 0;
    }

    private List<Integer> byOrder() {
        int first = phases.stream()
                .filter(phase -> phase.holds(labels.get(0).median()))
                .mapToInt(PhaseData::number)
                .findFirst()
                .orElse(1);
        return IntStream.range(first, first + labels.size()).boxed().toList();
    }
}
