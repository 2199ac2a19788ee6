package org.growthline.web.slides;

import java.awt.Color;
import java.util.List;
import org.apache.poi.xddf.usermodel.LineCap;
import org.apache.poi.xddf.usermodel.PresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFPresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.growthline.web.report.Series;

/** How a series is drawn on a slide: in the colours of {@code chart-looks.js}, and as a line unless it has a marker. */
record SeriesLook(Color color, double width, PresetLineDash dash, MarkerStyle marker) {
    private static final int BLUE = 0x17507f;
    private static final int ORANGE = 0xc2570c;
    private static final int GREEN = 0x1d7a48;
    private static final int PURPLE = 0x6b46a8;
    private static final int RED = 0xb3261e;
    private static final int GREY = 0x69747f;
    private static final List<Integer> COLORS = List.of(BLUE, ORANGE, GREEN, PURPLE, RED, GREY);
    private static final List<Integer> BARS = List.of(BLUE, 0xe3a06b, 0x8fc2a4, 0xaab3bc);
    private static final List<PresetLineDash> DASHES =
            List.of(PresetLineDash.SOLID, PresetLineDash.DASH, PresetLineDash.SYSTEM_DOT, PresetLineDash.DASH_DOT);
    private static final List<MarkerStyle> MARKERS =
            List.of(MarkerStyle.CIRCLE, MarkerStyle.DIAMOND, MarkerStyle.TRIANGLE, MarkerStyle.SQUARE);

    static SeriesLook of(Series series) {
        int shade = Math.floorMod(series.shade(), 12);
        int own = COLORS.get(shade % COLORS.size());
        return switch (series.style()) {
            case NOMINAL -> line(0x6f9cc4, 1.25, PresetLineDash.SYSTEM_DOT);
            case ACTUAL -> line(BLUE, 2, PresetLineDash.SOLID);
            case STEPS -> line(TextStyle.INK.getRGB(), 2.75, PresetLineDash.SOLID);
            case TEST -> line(PURPLE, 4, PresetLineDash.SOLID);
            case PAUSES -> line(0xcdb27a, 8, PresetLineDash.SOLID);
            case BASELINE -> line(0x9aa4ae, 1.25, PresetLineDash.SYSTEM_DASH_DOT_DOT);
            case GOAL -> line(GREEN, 1.25, PresetLineDash.SOLID);
            case REQUIREMENT -> line(RED, 1, PresetLineDash.DASH_DOT);
            case POTENTIAL ->
                shade == 0 ? line(GREY, 1, PresetLineDash.DASH) : line(ORANGE, 1, PresetLineDash.SYSTEM_DOT);
            case UPDATED -> line(ORANGE, 2, PresetLineDash.DASH);
            case MEDIAN, BAND -> line(PURPLE, 1.5, PresetLineDash.SYSTEM_DASH);
            case LINE -> line(own, 1.75, DASHES.get(shade % DASHES.size()));
            case BARS -> line(BARS.get(shade % BARS.size()), 0, PresetLineDash.SOLID);
            case DEMONSTRATED -> marked(ORANGE, 9, MarkerStyle.CIRCLE);
            case PROJECTED -> marked(0x7a3200, 10, MarkerStyle.DIAMOND);
            case OBSERVED -> shade == 0 ? marked(ORANGE, 4, MarkerStyle.CIRCLE) : marked(own, 5, MarkerStyle.TRIANGLE);
            case DOTS, HERE, CELLS -> marked(own, 9, MARKERS.get(shade % MARKERS.size()));
        };
    }

    boolean marked() {
        return marker != MarkerStyle.NONE;
    }

    static XDDFSolidFillProperties fill(Color color) {
        return new XDDFSolidFillProperties(
                XDDFColor.from(new byte[] {(byte) color.getRed(), (byte) color.getGreen(), (byte) color.getBlue()}));
    }

    XDDFLineProperties stroke() {
        XDDFLineProperties line = new XDDFLineProperties(marked() ? new XDDFNoFillProperties() : fill(color));
        line.setWidth(width);
        line.setLineCap(LineCap.FLAT);
        line.setPresetDash(new XDDFPresetLineDash(dash));
        return line;
    }

    private static SeriesLook line(int color, double width, PresetLineDash dash) {
        return new SeriesLook(new Color(color), width, dash, MarkerStyle.NONE);
    }

    private static SeriesLook marked(int color, double size, MarkerStyle marker) {
        return new SeriesLook(new Color(color), size, PresetLineDash.SOLID, marker);
    }
}
