package org.growthline.web.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.growthline.engine.Fault;
import org.growthline.engine.Figures;
import org.growthline.logs.FileKind;
import org.growthline.logs.Question;
import org.growthline.logs.Role;
import org.growthline.logs.account.Fate;
import org.growthline.logs.account.LineAccount;
import org.growthline.logs.account.LineNumbers;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.attempt.TableView;
import org.growthline.logs.columns.Columns;
import org.growthline.program.Words;
import org.growthline.web.http.Form;
import org.growthline.web.http.MenuItem;
import org.jspecify.annotations.Nullable;

/** What every preview shows of how its file was read: the open questions, the account, and the file's own rows under their columns' roles. */
public final class ReadingView {
    private static final int MOST_COLUMNS = 100;
    private static final int MOST_TO_SKIP = 50;

    public final Form form;
    public final List<Asked> questions;
    public final List<String> notes;
    public final ReadingOptions options;
    /** Empty until every row has been gone through. */
    public final String lead;

    public final List<Share> shares;
    public final @Nullable TableView table;
    public final List<Heading> headings;
    public final List<Shown> rows;
    /** The answer that skips the refused lines; empty if there are none, or too many for that to be the remedy. */
    public final String skipRefused;

    private final boolean trials;

    /** So many lines with one fate. */
    public record Share(String text, String css) {}

    /** A column with the roles that it could take. {@code shown} is what the form sends back of it. */
    public record Heading(int index, String name, String role, String shown, List<MenuItem> roles, String css) {}

    public record Value(String text, String css, int span) {}

    /** A row of the file, after {@code passed} rows that are not shown. */
    public record Shown(int line, List<Value> cells, String fate, String reason, String css, int passed) {}

    /** The attempt's faults are put on the form. */
    ReadingView(Attempt<?> attempt, Draft.Setting setting, Form form) {
        this.form = form;
        this.trials = setting.roles().contains(Role.TRIAL);
        this.table = attempt.view();
        if (table != null) {
            table.options().forEachParameter(form::setAll);
        }
        form.refuse(attempt.faults());
        this.questions = attempt.questions().stream().map(Asked::of).toList();
        this.notes = attempt.notes().stream()
                .filter(note -> !note.startsWith(Columns.UNREAD))
                .toList();
        this.options = new ReadingOptions(attempt.sheets(), table, setting, form);
        LineAccount account = attempt.account();
        boolean provisional = attempt.questions().stream().anyMatch(Question::required);
        boolean sound = account != null && account.count(Fate.REFUSED) == 0 && !provisional;
        this.lead = account == null || !sound ? "" : lead(account.lines(), attempt.outcome());
        this.shares = account == null || provisional
                ? List.of()
                : account.counts().entrySet().stream()
                        .map(one -> new Share(
                                Words.of("previews.lines." + key(one.getKey()), Figures.exact(one.getValue())),
                                css(one.getKey())))
                        .toList();
        this.headings = table == null ? List.of() : headings(table, setting);

        this.rows = table == null
                ? List.of()
                : table.rows().stream().map(row -> shown(row, provisional)).toList();
        int[] refused = attempt.faults().stream()
                .map(Fault::line)
                .filter(Objects::nonNull)
                .mapToInt(line -> line)
                .distinct()
                .toArray();
        this.skipRefused = refused.length == 0 || refused.length > MOST_TO_SKIP
                ? ""
                : ReadingForm.query(List.of(new Question.Setting(
                        "skipLines",
                        LineNumbers.with(
                                form.value("skipLines").isEmpty() ? null : form.value("skipLines"),
                                IntStream.of(refused)))));
    }

    public int width() {
        return headings.size() + 2;
    }

    private String lead(int lines, String outcome) {
        String gives = lines == 1
                ? Words.of("previews.lineGives", outcome)
                : Words.of("previews.linesGive", Figures.exact(lines), outcome);
        return questions.isEmpty() ? gives : Words.of("previews.asItStands", gives);
    }

    private static List<Heading> headings(TableView table, Draft.Setting setting) {
        return IntStream.range(0, Math.min(table.headings().size(), MOST_COLUMNS))
                .mapToObj(i -> heading(i, table.headings().get(i), setting))
                .toList();
    }

    private static Heading heading(int index, TableView.Heading column, Draft.Setting setting) {
        String role = column.role() == null ? "" : column.role().parameter();
        List<MenuItem> menu = new ArrayList<>();
        menu.add(new MenuItem("", column.meters() ? Words.of("previews.meters") : Words.of("previews.notRead")));
        for (Role one : setting.roles()) {
            menu.add(new MenuItem(one.parameter(), one.label(setting.kind() != FileKind.LOG)));
        }
        String css = role.isEmpty() && !column.meters() ? "unread" : "";
        return new Heading(index, column.name(), role, role + ":" + column.name(), menu, css);
    }

    /** While a question stands in the way, what a row would be is no more than a guess. */
    private Shown shown(TableView.Shown row, boolean provisional) {
        Fate fate = provisional && row.fate() != Fate.SKIPPED && row.fate() != Fate.REFUSED ? null : row.fate();
        // A title or a note runs across the columns, and may be wider than the table.
        boolean across = row.fate() == Fate.SKIPPED
                && (row.cells().size() > headings.size()
                        || row.cells().stream().skip(1).allMatch(String::isEmpty));
        List<Value> cells = across
                ? List.of(new Value(String.join("  ", row.cells()).strip(), "unread", Math.max(1, headings.size())))
                : IntStream.range(0, headings.size())
                        .mapToObj(i -> new Value(row.cells().get(i), headings.get(i).css, 1))
                        .toList();
        return new Shown(
                row.line(),
                cells,
                fate == null ? "" : Words.of("previews.line." + key(fate)),
                fate == null ? "" : row.reason(),
                fate == null ? "" : css(fate),
                row.passed());
    }

    /** In a log of trials, an interval is a configuration. */
    private String key(Fate fate) {
        return fate == Fate.INTERVAL && trials ? "CONFIGURATION" : fate.name();
    }

    private static String css(Fate fate) {
        return fate == Fate.REFUSED ? "bad" : fate == Fate.EXCLUDED || fate == Fate.SKIPPED ? "warn" : "";
    }
}
