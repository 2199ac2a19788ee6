package org.growthline.web.incidents;

import static org.growthline.web.report.Cell.exact;
import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.growthline.engine.Figures;
import org.growthline.program.Words;
import org.growthline.program.commands.incidents.MergeResult;
import org.growthline.program.record.Names;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Table;
import org.jspecify.annotations.Nullable;

/** How a file differs from the record, in brief and in full. {@code ruling} says what a conference has ruled on an item, or nothing. */
public record Differences<T>(List<Column<T>> columns, MergeResult<T> merged, Function<T, String> ruling) {
    private static final int GROUPS = 15;
    private static final int EXAMPLES = 3;
    private static final int PAGE = 200;

    /** One page of the full list. {@code table} is null until the list is asked for. */
    public record Listed(@Nullable Table table, int page, int pages, int rows) {
        public String range() {
            return Figures.exact((page - 1) * PAGE + 1) + " to " + Figures.exact(Math.min(rows, page * PAGE)) + " of "
                    + Figures.exact(rows);
        }
    }

    private record FromTo(String from, String to) {
        FromTo orBlank() {
            return new FromTo(Names.orBlank(from), Names.orBlank(to));
        }
    }

    /** Like changes stand in one row, and each column has rows of its own, so that many of one kind cannot hide another. */
    Table.Builder grouped() {
        Table.Builder table = Measure.NONE.table("datedUploads.changedTable");
        for (Column<T> column : columns) {
            Map<FromTo, List<T>> groups = new LinkedHashMap<>();
            merged.changed().forEach(one -> {
                FromTo change = new FromTo(column.text(one.was()), column.text(one.is()));
                if (!change.from.equals(change.to)) {
                    groups.computeIfAbsent(change, any -> new ArrayList<>(1)).add(one.is());
                }
            });
            // The rare change is the one that would be overlooked.
            List<Map.Entry<FromTo, List<T>>> rarestFirst = groups.entrySet().stream()
                    .sorted(Comparator.comparingInt(group -> group.getValue().size()))
                    .toList();
            rarestFirst.stream()
                    .limit(GROUPS)
                    .forEach(group -> row(table, column, group.getKey().orBlank(), group.getValue()));
            if (groups.size() > GROUPS) {
                List<T> rest = rarestFirst.stream()
                        .skip(GROUPS)
                        .flatMap(group -> group.getValue().stream())
                        .toList();
                row(table, column, new FromTo(Figures.count(groups.size() - GROUPS, "further change"), ""), rest);
            }
        }
        return table;
    }

    /** With page 0 for none. Null if the brief account leaves nothing out. */
    @Nullable
    Listed listed(int wanted) {
        int rows =
                merged.changed().size() + merged.gone().size() + merged.added().size();
        int pages = (rows + PAGE - 1) / PAGE;
        int page = Math.min(wanted, pages);
        if (merged.changed().size() <= EXAMPLES
                && merged.gone().size() <= MergeReport.LISTED
                && merged.added().size() <= MergeReport.NEW_LISTED) {
            return null;
        } else if (page < 1) {
            return new Listed(null, 0, pages, rows);
        }
        Table.Builder table = Measure.NONE.table(
                "datedUploads.differencesTable", columns.get(0).heading());
        for (int i = (page - 1) * PAGE; i < Math.min(rows, page * PAGE); i++) {
            int gone = i - merged.changed().size();
            int added = gone - merged.gone().size();
            T item = gone < 0
                    ? merged.changed().get(i).is()
                    : added < 0 ? merged.gone().get(gone) : merged.added().get(added);
            table.row(
                    columns.get(0).cell().apply(item),
                    columns.get(1).cell().apply(item),
                    text(Words.of(
                            gone < 0
                                    ? "datedUploads.changed"
                                    : added < 0 ? "datedUploads.gone" : "datedUploads.newRows")),
                    text(gone < 0 ? changes(merged.changed().get(i)) : values(item)),
                    text(ruling.apply(item)));
        }
        return new Listed(table.build(), page, pages, rows);
    }

    private void row(Table.Builder table, Column<T> column, FromTo change, List<T> items) {
        long ruled =
                items.stream().filter(item -> !ruling.apply(item).isEmpty()).count();
        String examples = items.stream()
                .limit(EXAMPLES)
                .map(item -> columns.get(0).text(item) + " of " + columns.get(1).text(item))
                .collect(Collectors.joining(", ", "", items.size() > EXAMPLES ? " and more" : ""));
        String stays = items.size() == 1
                ? Words.of("datedUploads.rescoringStays")
                : Words.of("datedUploads.rescoringsStay", Figures.exact((double) ruled));
        table.row(
                text(column.heading()),
                text(change.from),
                text(change.to),
                exact(items.size()),
                text(examples),
                text(ruled == 0 ? "" : stays));
    }

    private String changes(MergeResult.Changed<T> one) {
        return columns.stream()
                .filter(column -> !column.text(one.was()).equals(column.text(one.is())))
                .map(column -> Words.of(
                        "datedUploads.fromTo",
                        column.heading(),
                        Names.orBlank(column.text(one.was())),
                        Names.orBlank(column.text(one.is()))))
                .collect(Collectors.joining("; "));
    }

    private String values(T item) {
        return columns.stream()
                .skip(2)
                .map(column -> column.text(item))
                .filter(value -> !value.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
