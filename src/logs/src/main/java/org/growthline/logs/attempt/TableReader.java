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
import org.growthline.program.Words;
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

    /** What an answer leads to, in words, and whether the file or some of its lines are then refused. */
    private record Outcome(String text, boolean refused) {}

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
        ReadingAccount account = new ReadingAccount();
        Grid cells = null;
        Columns columns = null;
        T result = null;
        List<Fault> faults = new ArrayList<>();
        try {
            cells = grid(options);
            Interpreter.Opened<T> opened = interpreter.open(cells, options, account);
            columns = opened.columns();
            columns.table().requireEveryColumn(account);
            account.stopIfRefused();
            result = opened.rows().get();
        } catch (Unanswered open) {
            account.ask(open.question());
        } catch (InvalidInputException refused) {
            faults.addAll(refused.faults());
        } catch (ReadingAccount.Stopped stopped) {
            // The account already holds the faults and questions.
        }
        LineAccount lineAccount = cells == null || account.outcome().isEmpty() ? null : account.close(cells.lines());
        faults.addAll(account.faults());
        return AttemptBuilder.<T>builder()
                .sheets(cells == null ? List.of() : cells.sheets())
                .view(columns == null ? null : TableView.of(columns, account))
                .questions(account.questions())
                .faults(faults)
                .notes(account.notes())
                .account(lineAccount)
                .outcome(account.outcome())
                .result(faults.isEmpty() && !account.refused() ? result : null)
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
                                                outcome(options.with(option.settings()), 0).text))
                                        .toList()))
                        .toList())
                .build();
    }

    /** If the answer raises further questions, their first options are taken. The text is empty once the limits on trying are reached. */
    private Outcome outcome(ReadOptions options, int depth) {
        if (triedLines > TRIED_LINES || ++trials > MOST_TRIALS) {
            return new Outcome("", false);
        }
        Attempt<T> trial;
        try {
            trial = attempt(options);
        } catch (TooLargeException large) {
            return new Outcome(Words.of("reader.tooLarge"), false);
        }
        Question next = trial.questions().stream()
                .filter(Question::required)
                .findFirst()
                .orElse(null);
        if (next != null
                && depth < FURTHER_QUESTIONS
                && !next.options().isEmpty()
                && next.kind() != Question.Kind.EACH) {
            Outcome further = outcome(options.with(next.options().get(0).settings()), depth + 1);
            if (depth > 0 || further.text.isEmpty()) {
                return further;
            }
            if (!further.refused) {
                return new Outcome(Words.of("reader.dependsOnAnother", further.text), false);
            }
        }
        return next != null ? new Outcome(Words.of("reader.furtherQuestion"), false) : outcomeOf(trial);
    }

    private static Outcome outcomeOf(Attempt<?> trial) {
        long lines = trial.faults().stream()
                .map(Fault::line)
                .filter(Objects::nonNull)
                .distinct()
                .count();
        boolean concluded = !trial.outcome().isEmpty();
        if (lines == 0) {
            return new Outcome(concluded ? trial.outcome() : Words.of("reader.refused"), !concluded);
        }
        String refused = Figures.count(lines, "line");
        return new Outcome(
                concluded
                        ? Words.of("reader.someLinesRefused", trial.outcome(), refused)
                        : Words.of("reader.linesRefused", refused),
                true);
    }
}
