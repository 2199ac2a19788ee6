package org.growthline.web.phases;

import java.util.List;
import org.growthline.logs.FileKind;
import org.growthline.program.Words;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Table;

/** Empty files to fill in. Their examples are comment lines, which the reader skips, so that forgetting to delete them does no harm. */
final class FileTemplates {
    private FileTemplates() {}

    static Table of(FileKind asked, Measure measure) {
        FileKind kind = measure.kind().takesDatedFiles() ? asked : FileKind.LOG;
        String key = "fileTemplates." + kind;
        Table.Builder table = measure.table(key);
        int columns = measure.parts(key).size() - 1;
        List<Cell> cells = measure.parts("fileTemplates.examples." + kind, Words.of("fileTemplates.skipped")).stream()
                .map(Cell::text)
                .toList();
        for (int first = 0; first < cells.size(); first += columns) {
            table.row(cells.subList(first, first + columns));
        }
        return table.buildWhole();
    }
}
