package org.growthline.logs.attempt;

import java.util.List;
import java.util.stream.Stream;
import org.growthline.engine.Fault;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.Question;
import org.growthline.logs.account.LineAccount;
import org.growthline.logs.account.Skipped;
import org.growthline.program.ByName;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/**
 * How far a file could be read with some options.
 *
 * @param sheets a workbook's sheets; empty for text
 * @param view null if no table was found
 * @param account null unless every row was gone through
 * @param outcome what the file comes to, such as "3 failures in 500 hours"; empty if there is no account
 * @param result null while there is a fault, or a question that is required
 */
@ByName
public record Attempt<T>(
        List<String> sheets,
        @Nullable TableView view,
        List<Question> questions,
        List<Fault> faults,
        List<String> notes,
        @Nullable LineAccount account,
        String outcome,
        @Nullable T result) {
    /** Throws {@link InvalidInputException} with every fault and required question. */
    public T orRefuse() {
        if (result == null) {
            throw new InvalidInputException(
                    Stream.concat(questions.stream().filter(Question::required).map(Question::fault), faults.stream())
                            .toList());
        }
        return result;
    }

    /** What to tell a caller who sees no preview: the notes, the questions that were passed over, and the first skipped lines. */
    public List<String> report() {
        return Stream.of(
                        notes.stream(),
                        questions.stream().map(Question::note),
                        (account == null ? Stream.<Skipped>empty() : account.skipped().stream())
                                .limit(20)
                                .map(line -> Words.of("reader.lineSkipped", line.line(), line.reason())))
                .flatMap(texts -> texts)
                .toList();
    }
}
