package org.growthline.web.reading;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.logs.Answer;
import org.growthline.logs.Choices.Decimal;
import org.growthline.logs.Choices.Inclusion;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.Choices.Separator;
import org.growthline.logs.FileKind;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Role;
import org.growthline.logs.attempt.TableView;
import org.growthline.program.Words;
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

    ReadingOptions(List<String> sheets, @Nullable TableView table, Draft.Setting setting, Form form) {
        this.form = form;
        selectors.addAll(setting.selectors());
        selectors.add(selector("decimal", Decimal.values()));
        if (sheets.size() > 1) {
            selectors.add(selector("sheet", sheets.stream().map(MenuItem::of)));
        }
        if (sheets.isEmpty()) {
            if (table == null || table.text()) {
                selectors.add(selector("separator", Separator.values()));
            }
            selectors.add(selector(
                    "encoding", ENCODINGS.stream().filter(Charset::isSupported).map(MenuItem::of)));
        }
        ReadOptions.AUTOMATIC.forEachParameter((name, none) -> {
            List<String> values =
                    form.all(name).stream().filter(value -> !value.isBlank()).toList();
            if (!TYPED.contains(name) && find(name).isEmpty()) {
                values.forEach(value -> hidden.add(new Question.Setting(name, value)));
            }
            if (!values.isEmpty() && !name.equals("keep")) {
                chosen.add(new MenuItem(name, describe(name, values, setting.kind() != FileKind.LOG)));
            }
        });
    }

    /** Whether they should be in view: the user is working on them, or one is at fault. */
    public boolean open() {
        return form.ticked("unfolded")
                || form.faults().stream()
                        .anyMatch(fault -> fault.field() != null
                                && (TYPED.contains(fault.field())
                                        || find(fault.field()).isPresent()));
    }

    private String describe(String name, List<String> values, boolean dated) {
        String value = values.get(0);
        Optional<Role> role = Stream.of(Role.values())
                .filter(one -> one.parameter().equals(name))
                .findFirst();
        if (role.isPresent()) {
            return role.get().label(dated) + ": "
                    + (value.equals(ReadOptions.NONE) ? Words.of("previews.noColumn") : value);
        }
        String listed = values.stream()
                .filter(one -> !one.equals(ReadOptions.NONE))
                .limit(12)
                .collect(Collectors.joining(", "));
        return switch (name) {
            case "exclude" ->
                listed.isEmpty() ? Words.of("previews.noneExcluded") : Words.of("previews.excluded", listed);
            case "skipLines" ->
                listed.isEmpty() ? Words.of("previews.noneSkipped") : Words.of("previews.skipped", listed);
            case "eventCodes", "classCodes" -> Words.of("previews.chosen." + name, listed.replace(":", " = "));
            case "headerLine" ->
                value.equals("0") ? Words.of("previews.noHeader") : Words.of("previews.headerOn", value);
            case "hidden", "struck", "quotes", "skipPq", "noFailures" -> Words.of("previews.chosen." + name, value);
            case "repeats" ->
                value.equals(Inclusion.COUNT.id())
                        ? Words.of("previews.repeatsCount")
                        : Words.of("previews.repeatsOnce");
            case "unlisted" ->
                value.equals(Inclusion.COUNT.id())
                        ? Words.of("previews.unlistedPassed")
                        : Words.of("previews.onlyListed");
            case "layout" ->
                find(name).isPresent()
                        ? selected(name, value)
                        : value.equals(Layout.ROWS.id())
                                ? Words.of("previews.byRows")
                                : value.equals(Layout.MODE_COLUMNS.id())
                                        ? Words.of("previews.byColumns")
                                        : Words.of("previews.byBlocks");
            default -> selected(name, value);
        };
    }

    private String selected(String name, String value) {
        Optional<Selector> selector = find(name);
        Optional<MenuItem> item = selector.stream()
                .flatMap(one -> one.options.stream())
                .filter(one -> one.value().equals(value))
                .findFirst();
        return selector.map(Selector::label).orElse(name) + ": "
                + item.map(MenuItem::label).orElse(value);
    }

    private Optional<Selector> find(String name) {
        return selectors.stream().filter(one -> one.name.equals(name)).findFirst();
    }

    public static Selector selector(String name, Answer[] answers) {
        return selector(name, Stream.of(answers).map(answer -> new MenuItem(answer.id(), answer.label())));
    }

    private static Selector selector(String name, Stream<MenuItem> options) {
        MenuItem automatic = new MenuItem("", Words.of("previews.automatic"));
        return new Selector(
                name,
                Words.of("previews.option." + name),
                Stream.concat(Stream.of(automatic), options).toList());
    }
}
