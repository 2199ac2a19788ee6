package org.growthline.logs.attempt;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.growthline.engine.Fault;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.Choices.Quotes;
import org.growthline.logs.Choices.Separator;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Unanswered;
import org.growthline.logs.account.LineAccount;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.containers.Grid;
import org.growthline.program.TooLargeException;
import org.jspecify.annotations.Nullable;

/** Reads one file as one kind, and tries each answer to a question so that it can be shown with its outcome. */
public final class TableReader<T> {
    /** Trying answers stops after this many lines in all, so that a large file's preview does not take minutes. */
    private static final long TRIED_LINES = 1_000_000;

    private static final int MOST_TRIALS = 120;
    private static final int FURTHER_QUESTIONS = 3;

    /** The options that decide a file's cells. */
    private record Container(
            @Nullable String sheet,
            @Nullable String encoding,
            @Nullable Separator separator,
            @Nullable Quotes quotes) {}

    private final byte[] file;
    private final Interpreter<T> interpreter;
    private @Nullable Container container;
    private @Nullable Grid grid;
    private long triedLines;
    private int trials;

    public TableReader(byte[] file, Interpreter<T> interpreter) {
        this.file = file;
        this.interpreter = interpreter;
    }

    /** For a caller that cannot be asked. The attempt has a result, or this throws {@link InvalidInputException} or {@link TooLargeException}. */
    public Attempt<T> read(ReadOptions options) {
        Attempt<T> attempt = attempt(options);
        if (attempt.result() == null) {
            explained(attempt, options, Question::required).orRefuse();
        }
        return attempt;
    }

    /** With every answer's outcome. It throws only {@link TooLargeException}. */
    public Attempt<T> preview(ReadOptions options) {
        return explained(attempt(options), options, question -> true);
    }

    /** Without outcomes. It throws only {@link TooLargeException}. */
    public Attempt<T> attempt(ReadOptions options) {
        ReadingAccount remarks = new ReadingAccount();
        Grid cells = null;
        Columns columns = null;
        T result = null;
        List<Fault> faults = new ArrayList<>();
        try {
            cells = grid(options);
            Interpreter.Opened<T> opened = interpreter.open(cells, options, remarks);
            columns = opened.columns();
            remarks.stopIfRefused();
            result = opened.rows().get();
        } catch (Unanswered open) {
            remarks.ask(open.question());
        } catch (InvalidInputException refused) {
            faults.addAll(refused.faults());
        } catch (ReadingAccount.Stopped stopped) {
            // The remarks say why.
        }
        LineAccount account = cells == null || remarks.outcome().isEmpty() ? null : remarks.account(cells.lines());
        faults.addAll(remarks.faults());
        return AttemptBuilder.<T>builder()
                .sheets(cells == null ? List.of() : cells.sheets())
                .view(columns == null ? null : TableView.of(columns, remarks))
                .questions(remarks.questions())
                .faults(faults)
                .notes(remarks.notes())
                .account(account)
                .outcome(remarks.outcome())
                .result(faults.isEmpty() && !remarks.refused() ? result : null)
                .build();
    }

    private Grid grid(ReadOptions options) {
        Container wanted = new Container(options.sheet(), options.encoding(), options.separator(), options.quotes());
        if (grid == null || !wanted.equals(container)) {
            grid = null;
            grid = Grid.open(file, options);
            container = wanted;
        }
        triedLines += grid.lines().size();
        return grid;
    }

    private Attempt<T> explained(Attempt<T> attempt, ReadOptions options, Predicate<Question> wanted) {

        return AttemptBuilder.builder(attempt)
                .questions(attempt.questions().stream()
                        .map(question -> !wanted.test(question) || question.kind() == Question.Kind.EACH
                                ? question
                                : question.withOptions(question.options().stream()
                                        .map(option -> new Question.Option(
                                                option.label(),
                                                option.settings(),
                                                outcome(options.with(option.settings()), 0)))
                                        .toList()))
                        .toList())
                .build();
    }

    /** Where further questions stand in the way, it is the outcome of their first answers. Empty if it was not tried. */
    private String outcome(ReadOptions options, int depth) {
        if (triedLines > TRIED_LINES || ++trials > MOST_TRIALS) {
            return "";
        }
        Attempt<T> trial;
        try {
            trial = attempt(options);
        } catch (TooLargeException large) {
            return "too large to read";
        }
        Question next = trial.questions().stream()
                .filter(Question::required)
                .findFirst()
                .orElse(null);
        if (next != null
                && depth < FURTHER_QUESTIONS
                && !next.options().isEmpty()
                && next.kind() != Question.Kind.EACH) {
            String further = outcome(options.with(next.options().get(0).settings()), depth + 1);
            return depth > 0 || further.isEmpty()
                    ? further
                    : further.contains("refused")
                            ? "a further question follows"
                            : further + ", depending on another answer";
        }
        long lines = trial.faults().stream()
                .map(Fault::line)
                .filter(Objects::nonNull)
                .distinct()
                .count();
        return next != null
                ? "a further question follows"
                : lines > 0
                        ? (trial.outcome().isEmpty() ? "" : trial.outcome() + ", but ") + Figures.count(lines, "line")
                                + " refused"
                        : !trial.outcome().isEmpty() ? trial.outcome() : "refused";
    }
}
