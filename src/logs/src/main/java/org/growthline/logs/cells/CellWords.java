package org.growthline.logs.cells;

import java.util.HashMap;
import java.util.Map;
import org.growthline.program.Limits;

/** Tidies cells into the texts that are stored. A word that many rows repeat is held in memory once. */
public final class CellWords {
    private final Map<String, String> seen = new HashMap<>();

    /** On one line, and cut to a length. */
    public String of(String cell, int longest) {
        String text = Cells.unguarded(cell.length() > longest ? cell.substring(0, longest) : cell);
        boolean tidy = true;
        for (int i = 0; tidy && i < text.length(); i++) {
            char c = text.charAt(i);
            tidy = (c > ' ' && c < 127) || (c == ' ' && i > 0 && text.charAt(i - 1) != ' ');
        }
        return tidy ? text : Cells.oneLine(text);
    }

    public String shared(String cell) {
        return cell.isEmpty() ? "" : seen.computeIfAbsent(cell, text -> of(text, Limits.NAME));
    }
}
