package org.growthline.web.reading;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.logs.Answer;
import org.growthline.logs.Choices.Counts;
import org.growthline.logs.Choices.DateOrder;
import org.growthline.logs.Choices.Decimal;
import org.growthline.logs.Choices.Inclusion;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.Choices.Separator;
import org.growthline.logs.Choices.TimeBase;
import org.growthline.logs.Choices.UnitEnds;
import org.growthline.logs.FileKind;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Role;
import org.growthline.logs.attempt.TableView;
import org.growthline.web.http.Form;
import org.growthline.web.http.MenuItem;
import org.jspecify.annotations.Nullable;

/** The reader's options on a preview: those that are folded away, those that only travel with the form, and a list of all that are set. */
public final class ReadingOptions {
    private static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "ISO-8859-2",
            "ISO-8859-15",
            "IBM850",
            "x-MacRoman",
            "Shift_JIS",
            "GBK",
            "Big5",
            "EUC-KR");
    private static final List<String> TYPED = List.of("headerLine", "skipLines", "skipPq");

    public final List<Selector> selectors = new ArrayList<>();
    public final List<Question.Setting> hidden = new ArrayList<>();
    /** Each with its parameter as the value. */
    public final List<MenuItem> chosen = new ArrayList<>();

    private final Form form;

    /** A drop-down list. */
    public record Selector(String name, String label, List<MenuItem> options) {}

    ReadingOptions(List<String> sheets, @Nullable TableView table, FileKind kind, boolean trials, Form form) {
        this.form = form;
        if (kind == FileKind.LOG && !trials) {
            // An accelerated test has no phases to count from.
            add(
                    "times",
                    "Time base",
                    form.has("level") ? new TimeBase[] {TimeBase.CUMULATIVE, TimeBase.BETWEEN} : TimeBase.values());
            add("counts", "Counts", Counts.values());
            add("layout", "Layout", Layout.values());
            add("unitEnds", "Units without an End row", UnitEnds.values());
        } else if (!trials) {
            add("dates", "Dates", DateOrder.values());
        }
        add("decimal", "Decimal mark", Decimal.values());
        if (sheets.size() > 1) {
            add("sheet", "Sheet", sheets.stream().map(MenuItem::of));
        }
        if (sheets.isEmpty()) {
            if (table == null || table.text()) {
                add("separator", "Separator", Separator.values());
            }
            add(
                    "encoding",
                    "Encoding",
                    ENCODINGS.stream().filter(Charset::isSupported).map(MenuItem::of));
        }
        ReadOptions.AUTOMATIC.forEachParameter((name, none) -> {
            List<String> values =
                    form.all(name).stream().filter(value -> !value.isBlank()).toList();
            if (!TYPED.contains(name) && selector(name).isEmpty()) {
                values.forEach(value -> hidden.add(new Question.Setting(name, value)));
            }
            if (!values.isEmpty() && !name.equals("keep")) {
                chosen.add(new MenuItem(name, describe(name, values, kind != FileKind.LOG)));
            }
        });
    }

    /** Whether they should be in view: the user is working on them, or one is at fault. */
    public boolean open() {
        return form.ticked("unfolded")
                || form.faults().stream()
                        .anyMatch(fault -> fault.field() != null
                                && (TYPED.contains(fault.field())
                                        || selector(fault.field()).isPresent()));
    }

    private String describe(String name, List<String> values, boolean dated) {
        String value = values.get(0);
        Optional<Role> role = Stream.of(Role.values())
                .filter(one -> one.parameter().equals(name))
                .findFirst();
        if (role.isPresent()) {
            return role.get().label(dated) + ": " + (value.equals(ReadOptions.NONE) ? "no column" : value);
        }
        String listed = values.stream()
                .filter(one -> !one.equals(ReadOptions.NONE))
                .limit(12)
                .collect(Collectors.joining(", "));
        return switch (name) {
            case "exclude" -> listed.isEmpty() ? "No value excludes a row" : "Excluded: " + listed;
            case "skipLines" -> listed.isEmpty() ? "No doubtful line is skipped" : "Lines skipped: " + listed;
            case "eventCodes" -> "Events: " + listed.replace(":", " = ");
            case "classCodes" -> "Classes: " + listed.replace(":", " = ");
            case "headerLine" -> value.equals("0") ? "No header" : "Header on line " + value;
            case "hidden" -> "Hidden rows: " + value;
            case "struck" -> "Struck rows: " + value;
            case "repeats" ->
                "Rows that repeat a number: " + (value.equals(Inclusion.COUNT.id()) ? "each counts" : "counted once");
            case "unlisted" ->
                value.equals(Inclusion.COUNT.id())
                        ? "Trials not listed were successes"
                        : "Only the listed trials count";
            case "quotes" -> "Quoted text: " + value;
            case "skipPq" -> "P and Q failures excluded";
            case "noFailures" -> "No failures";
            case "layout" ->
                selector(name).isPresent()
                        ? selected(name, value)
                        : value.equals(Layout.ROWS.id())
                                ? "Read row by row"
                                : value.equals(Layout.MODE_COLUMNS.id())
                                        ? "A column for each stage or kind of failure"
                                        : "Two blocks side by side";
            default -> selected(name, value);
        };
    }

    private String selected(String name, String value) {
        return selector(name)
                .map(one -> one.label + ": "
                        + one.options.stream()
                                .filter(item -> item.value().equals(value))
                                .map(MenuItem::label)
                                .findFirst()
                                .orElse(value))
                .orElse(name + ": " + value);
    }

    private Optional<Selector> selector(String name) {
        return selectors.stream().filter(one -> one.name.equals(name)).findFirst();
    }

    private void add(String name, String label, Answer[] answers) {
        add(name, label, Stream.of(answers).map(answer -> new MenuItem(answer.id(), answer.label())));
    }

    private void add(String name, String label, Stream<MenuItem> options) {
        selectors.add(new Selector(
                name,
                label,
                Stream.concat(Stream.of(new MenuItem("", "Automatic")), options).toList()));
    }
}
