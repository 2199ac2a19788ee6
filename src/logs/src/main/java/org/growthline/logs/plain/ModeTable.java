package org.growthline.logs.plain;

import java.util.ArrayList;
import java.util.List;
import org.growthline.engine.Figures;
import org.growthline.engine.projection.Classification;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Role;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.attempt.Interpreter;
import org.growthline.logs.attempt.TableReader;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.FefCells;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.columns.BrokenCells;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.containers.Grid;
import org.growthline.logs.table.LogTable;
import org.growthline.logs.table.TableFinder;
import org.growthline.logs.table.TotalLabels;
import org.growthline.logs.table.Vocabulary;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** Reads a table of modes with their fix effectiveness, class and note, in any container that a log may come in. */
public final class ModeTable {
    /** One row; what it leaves empty is null. */
    public record Item(
            int line,
            String name,
            @Nullable Classification classification,
            @Nullable Double fixEffectiveness,
            @Nullable String note) {}

    private ModeTable() {}

    public static List<Item> read(byte[] file) {
        return new TableReader<List<Item>>(file, (grid, options, account) -> {
                    Columns columns = new Columns(
                            TableFinder.find(grid, options, Vocabulary.PLAIN, account),
                            Vocabulary.PLAIN,
                            List.of(Role.MODE, Role.FEF, Role.CLASS, Role.NOTE),
                            options,
                            null,
                            account);
                    return new Interpreter.Opened<>(columns, () -> items(columns, account));
                })
                .read(ReadOptions.AUTOMATIC)
                .orRefuse();
    }

    private static List<Item> items(Columns columns, ReadingAccount account) {
        LogTable table = columns.table();
        int mode = columns.index(Role.MODE);
        int fef = columns.index(Role.FEF);
        int classes = columns.index(Role.CLASS);
        int notes = columns.index(Role.NOTE);
        if (columns.guessed() || mode < 0 || (fef < 0 && classes < 0)) {
            throw Grid.refusal(Words.of("logModes.tableColumnsMissing"));
        }
        List<Line> rows = table.rows().stream()
                .filter(row -> !Cells.missing(row.cell(mode))
                        && !TotalLabels.opensWithLabel(row)
                        && !BrokenCells.refuse(row, columns, account))
                .toList();
        NumberColumn numbers = NumberColumn.of(rows, fef);
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Line row = rows.get(i);
            double share = FefCells.of(
                    numbers.small(i), numbers.suffix(i), table.heading(fef).contains("%"));
            Classification classification = Codes.classification(row.cell(classes));
            if (Double.isNaN(share) && !Cells.missing(row.cell(fef))) {
                account.refuse(row, FefCells.refusal(row.cell(fef)));
            }
            if (classification == null && !Codes.unclassified(row.cell(classes))) {
                account.refuse(row, Words.of("cells.notAClass", Cells.quoted(row.cell(classes))));
            }
            Codes.Coded code = Codes.coded(row.cell(mode));
            items.add(new Item(
                    row.number(),
                    code == null ? Cells.oneLine(row.cell(mode)) : code.classification() + code.number(),
                    classification,
                    Figures.finite(share),
                    row.cell(notes).isEmpty() ? null : row.cell(notes)));
        }

        return items;
    }
}
