package org.growthline.web.slides;

import java.awt.Color;
import org.apache.poi.xslf.usermodel.XSLFTextParagraph;
import org.apache.poi.xslf.usermodel.XSLFTextRun;
import org.growthline.program.Tone;
import org.growthline.web.report.OfficeText;

/** A style of text, in points. Its extent is estimated, since a server may have no fonts to measure with. */
record TextStyle(double size, boolean bold, Color color) {
    static final String FONT = "Arial";
    static final Color INK = new Color(0x1b2530);
    static final Color MUTED = new Color(0x55616e);
    static final Color RULE = new Color(0xd9dee4);

    static final TextStyle TITLE = new TextStyle(24, true, new Color(0x12304a));
    static final TextStyle LEAD = new TextStyle(17, false, INK);
    static final TextStyle CAPTION = new TextStyle(13, true, INK);
    static final TextStyle NOTE = new TextStyle(14, false, INK);
    static final TextStyle WARNING = new TextStyle(14, false, color(Tone.WARN));
    static final TextStyle SMALL = new TextStyle(11, false, MUTED);
    static final TextStyle BOXED = new TextStyle(11, false, INK);

    static Color color(Tone tone) {
        return switch (tone) {
            case GOOD -> new Color(0x17623a);
            case WARN -> new Color(0x7a4b00);
            case BAD -> new Color(0xa1231b);
            case PLAIN -> MUTED;
        };
    }

    double width(String text) {
        return size
                * (bold ? 1.08 : 1)
                * text.codePoints().mapToDouble(TextStyle::ems).sum();
    }

    /** A letter's width as a share of the type's size. */
    private static double ems(int letter) {
        if (letter >= 0x2e80) {
            return 1;
        }
        boolean wide = Character.isUpperCase(letter) || "mw%".indexOf(letter) >= 0;
        return "ijlt.,:;' ".indexOf(letter) >= 0 ? 0.29 : wide ? 0.76 : 0.56;
    }

    /** A wrapped line leaves about half a word unused. */
    double height(String text, double room) {
        double used = Math.max(room / 2, room - 2.5 * size);
        double lines = text.lines()
                .mapToDouble(line -> width(line) <= room ? 1 : Math.ceil(width(line) / used))
                .sum();
        return 1.2 * size * lines;
    }

    void write(XSLFTextParagraph paragraph, String text) {
        XSLFTextRun run = paragraph.addNewTextRun();
        run.setText(OfficeText.line(text));
        run.setFontFamily(FONT);
        run.setFontSize(size);
        run.setBold(bold);
        run.setFontColor(color);
    }
}
