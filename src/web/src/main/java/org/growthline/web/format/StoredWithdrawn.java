package org.growthline.web.format;

import static org.growthline.web.format.Completeness.require;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.growthline.program.record.decisions.Withdrawn;
import org.jspecify.annotations.Nullable;

/** {@link Withdrawn}, since version 3. One of the nullable components is set. */
public record StoredWithdrawn(
        String what,
        String author,
        Instant at,
        StoredDecisions.@Nullable Sat rulings,
        StoredDecisions.@Nullable End end,
        StoredDecisions.@Nullable Replaced meter,
        StoredDecisions.@Nullable Refit fit,
        @Nullable Values values,
        @Nullable Merge merge,
        @Nullable RowEdit rowEdit) {

    public record Values(String mode, StoredModeEdits.Edit values) {}

    public record Merge(String into, StoredModeEdits.Merge merge) {}

    public record RowEdit(
            int phase, String fileName, @Nullable Double fileTime, StoredAnnotations.Edit edit) {}

    static StoredWithdrawn of(Withdrawn one) {
        Withdrawn.Entry entry = one.entry();
        return new StoredWithdrawn(
                one.what(),
                one.author(),
                one.at(),
                entry instanceof Withdrawn.Rulings was ? StoredDecisions.Sat.of(was.conference()) : null,
                entry instanceof Withdrawn.End was ? StoredDecisions.End.of(was.end()) : null,
                entry instanceof Withdrawn.Meter was ? StoredDecisions.Replaced.of(was.change()) : null,
                entry instanceof Withdrawn.Fit was ? StoredDecisions.Refit.of(was.alternative()) : null,
                entry instanceof Withdrawn.Values was
                        ? new Values(was.mode(), StoredModeEdits.Edit.of(was.values()))
                        : null,
                entry instanceof Withdrawn.Merge was
                        ? new Merge(was.into(), StoredModeEdits.Merge.of(was.merge()))
                        : null,
                entry instanceof Withdrawn.RowEdit was
                        ? new RowEdit(
                                was.phase(), was.fileName(), was.fileTime(), StoredAnnotations.Edit.of(was.edit()))
                        : null);
    }

    Withdrawn working() {
        List<Withdrawn.Entry> entries = Stream.<Optional<? extends Withdrawn.Entry>>of(
                        Optional.ofNullable(rulings).map(was -> new Withdrawn.Rulings(was.working())),
                        Optional.ofNullable(end).map(was -> new Withdrawn.End(was.working())),
                        Optional.ofNullable(meter).map(was -> new Withdrawn.Meter(was.working())),
                        Optional.ofNullable(fit).map(was -> new Withdrawn.Fit(was.working())),
                        Optional.ofNullable(values).map(was -> new Withdrawn.Values(was.mode, was.values.working())),
                        Optional.ofNullable(merge).map(was -> new Withdrawn.Merge(was.into, was.merge.working())),
                        Optional.ofNullable(rowEdit)
                                .map(was -> new Withdrawn.RowEdit(
                                        was.phase, was.fileName, was.fileTime, was.edit.working())))
                .<Withdrawn.Entry>flatMap(Optional::stream)
                .toList();
        require(entries.size() == 1, "withdrawn");
        return new Withdrawn(entries.get(0), what, author, at);
    }
}
