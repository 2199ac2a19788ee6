package org.growthline.logs.columns;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.growthline.logs.Choices.ClassMeaning;
import org.growthline.logs.Role;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Line;

/** The class column in the usual codes. A rare word of one or two letters looks mistyped and is left to be refused by its line; any other is asked about. */
public final class ClassCodes {
    private final Columns columns;
    private final CodeWords<ClassMeaning> given;
    private final Set<String> asked = new HashSet<>();

    /** {@code counted} tells the rows whose class matters. */
    public ClassCodes(Columns columns, Predicate<Line> counted, ReadingAccount account) {
        this.columns = columns;
        this.given = new CodeWords<>("classCodes", columns.options().classCodes(), ClassMeaning.values());
        List<String> unknown = !columns.has(Role.CLASS)
                ? List.of()
                : columns.table().rows().stream()
                        .filter(row -> unknown(of(row)) && counted.test(row))
                        .map(this::of)
                        .toList();
        if (unknown.size() > 2 || unknown.stream().anyMatch(word -> word.length() > 2)) {
            asked.addAll(unknown);
            given.ask(columns.name(Role.CLASS), unknown.stream(), account);
        }
    }

    /** A row's class cell. A word that is being asked about is empty meanwhile. */
    public String of(Line row) {
        String word = columns.cell(row, Role.CLASS);
        ClassMeaning said =
                given.of(word) != null || given.ofAny() == null || !unknown(word) ? given.of(word) : given.ofAny();
        return said == ClassMeaning.NONE || asked.contains(word) || Cells.error(word)
                ? ""
                : said == null ? word : said.name();
    }

    private static boolean unknown(String word) {
        return Codes.classification(word) == null && Codes.coded(word) == null && !Codes.unclassified(word);
    }
}
