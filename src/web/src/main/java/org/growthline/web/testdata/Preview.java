package org.growthline.web.testdata;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Fault;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.planning.Timeline;
import org.growthline.web.database.Documents;
import org.growthline.web.http.Choice;
import org.growthline.web.http.Form;
import org.growthline.web.logs.Choices;
import org.growthline.web.logs.LogFile;
import org.growthline.web.logs.Option;
import org.growthline.web.logs.Role;
import org.growthline.web.logs.TooLargeException;
import org.growthline.web.program.Analysis;
import org.growthline.web.program.PhaseData;
import org.growthline.web.program.ProgramHeader;
import org.growthline.web.program.StoredFile;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.jspecify.annotations.Nullable;

/**
 * The second step of an upload: the choices, and the file as they read it.
 *
 * @param phase null for a level of an accelerated test
 * @param written the first rows as they stand in the file, shown while it is refused
 * @param fixes null unless the upload closes a phase with open fixes
 * @param splitAtMarkers the query that splits the file at its own phase ends; empty if it has none
 * @param text the file's rows, to correct on the page; null for a workbook or a long file
 */
public record Preview(
        ProgramHeader program,
        long fileId,
        String fileName,
        Form form,
        @Nullable PhaseData phase,
        List<PhaseData> later,
        String description,
        List<Selector> selectors,
        List<Selector> columns,
        List<Section> sections,
        @Nullable Table written,
        @Nullable FixList fixes,
        String splitAtMarkers,
        @Nullable String text) {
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

    /** A drop-down list for one choice. */
    public record Selector(String name, String label, List<Choice> options) {}

    /** Reads the file, and leaves whatever refuses it on the form. */
    static Preview of(Analysis analysis, StoredFile stored, Form form) {
        PhaseData phase = form.has("level") ? null : analysis.phase(form.integer("phase", 0));
        LogFile file = null;
        Draft draft = null;
        try {
            file = LogFile.open(
                    stored.content, Choices.from(form::value), analysis.unit().name());
            draft = Draft.of(analysis, file, form.copy());
        } catch (InvalidInputException refused) {
            form.refuse(refused.faults());
        } catch (TooLargeException refused) {
            form.refuse(List.of(Fault.inField("file", String.valueOf(refused.getMessage()))));
        }
        form.set("previewed", fingerprint(form));
        FixList fixes =
                draft == null || phase == null || draft.last().annotations().running()
                        ? null
                        : FixList.of(
                                draft.after(), draft.last().log(), draft.last().annotations());
        return new Preview(
                ProgramHeader.of(analysis, phase == null ? ProgramHeader.Tab.ACCELERATED : ProgramHeader.Tab.DATA),
                stored.id,
                stored.name,
                form,
                phase,
                phase == null
                        ? List.of()
                        : analysis.phases()
                                .subList(phase.number(), analysis.phases().size()),
                file == null ? "" : file.description(),
                selectors(stored, file, draft, form),
                columns(file),
                draft == null ? List.of() : new DraftReport(analysis, draft).sections(),
                draft == null && file != null ? written(file) : null,
                fixes == null || fixes.items().isEmpty() ? null : fixes,
                split(analysis, draft, form),
                file == null ? null : file.text(stored.content));
    }

    /** Changes with every field that changes how the file is read, so that only what was shown can be confirmed. */
    static String fingerprint(Form form) {
        Form read = new Form();
        Stream.concat(
                        Stream.of(
                                "endTime",
                                "running",
                                "dropEdits",
                                "sheet",
                                "encoding",
                                "separator",
                                "decimal",
                                "times",
                                "counts",
                                "skipPq"),
                        Stream.concat(
                                Stream.of(Role.values()).map(Role::parameter),
                                IntStream.rangeClosed(2, Timeline.MOST_PHASES).mapToObj(n -> "end" + n)))
                .forEach(name -> read.set(name, form.value(name)));
        return Documents.fingerprint(read.toQuery());
    }

    public boolean split() {
        return later.stream().anyMatch(one -> !form.value("end" + one.number()).isEmpty());
    }

    /** Whether all that stops the reading is a question, and nothing is wrong with the rows. */
    public boolean asking() {
        return form.faults().stream()
                .allMatch(fault ->
                        fault.line() == null && !"file".equals(fault.field()) && !"seen".equals(fault.field()));
    }

    public boolean hasRowEdits() {
        return phase != null
                && phase.stored() != null
                && !phase.stored().annotations().rowEdits().isEmpty();
    }

    private static List<Selector> selectors(
            StoredFile stored, @Nullable LogFile file, @Nullable Draft draft, Form form) {
        List<Selector> selectors = new ArrayList<>();
        List<String> sheets = file != null ? file.sheets() : LogFile.sheets(stored.content);
        if (sheets.size() > 1) {
            selectors.add(selector("sheet", "Sheet", "", sheets.stream().map(Choice::of)));
        }
        selectors.add(selector(
                "times",
                "Time base",
                draft == null ? "" : draft.reading().times().label(),
                options(Choices.TimeBase.values())));
        if (file != null
                && (!file.column(Role.COUNT).isEmpty() || !form.value("counts").isEmpty())) {
            selectors.add(selector("counts", "The counts are", "", options(Choices.Counts.values())));
        }
        selectors.add(selector("decimal", "Decimal mark", "", options(Choices.Decimal.values())));
        if (sheets.isEmpty()) {
            selectors.add(selector("separator", "Separator", "", options(Choices.Separator.values())));
            selectors.add(selector(
                    "encoding",
                    "Encoding",
                    "",
                    ENCODINGS.stream().filter(Charset::isSupported).map(Choice::of)));
        }
        return selectors;
    }

    private static List<Selector> columns(@Nullable LogFile file) {
        return file == null
                ? List.of()
                : Stream.of(Role.values())
                        .map(role -> new Selector(
                                role.parameter(),
                                role.label(),
                                Stream.concat(
                                                Stream.of(
                                                        new Choice(
                                                                "",
                                                                file.column(role)
                                                                                .isEmpty()
                                                                        ? "(none found)"
                                                                        : file.column(role) + " (found)"),
                                                        new Choice("-", "None")),
                                                file.columnNames().stream()
                                                        .limit(100)
                                                        .map(Choice::of))
                                        .toList()))
                        .toList();
    }

    private static Stream<Choice> options(Option[] options) {
        return Stream.of(options).map(option -> new Choice(option.id(), option.label()));
    }

    private static Selector selector(String name, String label, String found, Stream<Choice> options) {
        return new Selector(
                name,
                label,
                Stream.concat(Stream.of(new Choice("", found.isEmpty() ? "Automatic" : found + " (found)")), options)
                        .toList());
    }

    private static Table written(LogFile file) {
        Table.Builder table = Table.of(
                "The first rows, as written",
                Stream.concat(Stream.of("Line"), file.columnNames().stream())
                        .limit(30)
                        .toArray(String[]::new));
        file.firstRows(8)
                .forEach(row -> table.row(row.stream().limit(30).map(Cell::text).toArray(Cell[]::new)));
        return table.buildWhole();
    }

    private static String split(Analysis analysis, @Nullable Draft draft, Form form) {
        int phase = form.integer("phase", 0);
        List<Double> ends = draft == null || draft.parts().size() > 1
                ? List.of()
                : draft.reading().phaseEnds();
        if (phase == 0
                || ends.size() < 2
                || phase + ends.size() - 1 > analysis.phases().size()) {
            return "";
        }
        Form query = new Form().set("phase", form.value("phase")).set("seen", form.value("seen"));
        Choices.from(form::value).forEachParameter(query::set);
        IntStream.range(0, ends.size()).forEach(i -> query.set(i == 0 ? "endTime" : "end" + (phase + i), ends.get(i)));
        return query.toQuery();
    }
}
