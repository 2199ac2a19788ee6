package org.growthline.logs.columns;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.growthline.logs.Choices.TrialResult;
import org.growthline.logs.Role;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Line;
import org.jspecify.annotations.Nullable;

/** What each trial came to: by the user's word, by the usual ones, or by yes and no under a heading that says to what. */
public final class ResultCodes {
    private final Columns columns;
    private final CodeWords<TrialResult> given;

    /** Asks about the unknown words of the rows whose result matters. */
    public ResultCodes(Columns columns, List<Line> rows, ReadingAccount account) {
        this.columns = columns;
        this.given = new CodeWords<>("eventCodes", columns.options().eventCodes(), TrialResult.values());
        given.ask(
                columns.name(Role.RESULT),
                rows.stream().filter(row -> of(row) == null).map(row -> columns.cell(row, Role.RESULT)),
                account);
    }

    /** Null for a word that is being asked about. Without a column of results, which only the user can say, every row is a failure. */
    public @Nullable TrialResult of(Line row) {
        String word = columns.cell(row, Role.RESULT);
        return !columns.has(Role.RESULT)
                ? TrialResult.FAILURE
                : Stream.of(
                                Codes.kind(word) == Codes.Kind.NOTHING ? TrialResult.SUCCESS : null,
                                given.of(word),
                                Codes.result(word),
                                flagged(word),
                                given.ofAny())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    private @Nullable TrialResult flagged(String word) {
        String heading = Cells.bare(columns.name(Role.RESULT));
        boolean ofSuccess = heading.contains("success") || heading.contains("pass");
        Boolean yes = word.matches("(?i)y(es)?|no?") ? Codes.yes(word) : Codes.flag(word);
        return yes == null || ofSuccess == heading.contains("fail")
                ? null
                : yes == ofSuccess ? TrialResult.SUCCESS : TrialResult.FAILURE;
    }
}
