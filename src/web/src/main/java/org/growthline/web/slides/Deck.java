package org.growthline.web.slides;

import static java.util.Objects.requireNonNull;

import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.sl.usermodel.Insets2D;
import org.apache.poi.sl.usermodel.TextParagraph.TextAlign;
import org.apache.poi.sl.usermodel.VerticalAlignment;
import org.apache.poi.xslf.usermodel.SlideLayout;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFSlideLayout;
import org.apache.poi.xslf.usermodel.XSLFSlideMaster;
import org.apache.poi.xslf.usermodel.XSLFTextBox;
import org.apache.poi.xslf.usermodel.XSLFTextParagraph;
import org.apache.poi.xslf.usermodel.XSLFTextShape;
import org.growthline.program.Words;
import org.growthline.web.report.Briefing;
import org.growthline.web.report.Note;
import org.growthline.web.report.OfficeText;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.drawingml.x2006.main.CTShapeProperties;
import org.openxmlformats.schemas.presentationml.x2006.main.CTShape;

/** Slides that fill from the top, each under a title and between the markings. Lengths are in points. */
final class Deck {
    static final double WIDTH = 880;
    static final double GAP = 8;
    private static final Dimension PAGE = new Dimension(960, 540);
    private static final double LEFT = 40;
    private static final double TOP = 28;
    private static final double BOTTOM = 496;
    private static final TextStyle FOOTER = new TextStyle(9, false, TextStyle.MUTED);
    private static final TextStyle MARKING = new TextStyle(11, true, TextStyle.INK);
    /** No more than this of one paragraph fits a slide. */
    private static final Pattern PARAGRAPH_PART = Pattern.compile("(?s).{1,1200}(?=\\s|$)|.{1200}");

    private final XMLSlideShow show;
    private final Briefing briefing;
    private final XSLFSlideLayout layout;
    private @Nullable XSLFSlide slide;
    private String title = "";
    private double y = BOTTOM;
    private double underTitle;

    Deck(XMLSlideShow show, Briefing briefing) {
        this.show = show;
        this.briefing = briefing;
        XSLFSlideMaster master = show.getSlideMasters().get(0);
        this.layout = master.getLayout(SlideLayout.TITLE_ONLY);
        // The library's template is 4:3, and a slide that a user adds would keep its narrow placeholders.
        double wider = PAGE.getWidth() / show.getPageSize().getWidth();
        List<XSLFTextShape> placeholders = Stream.concat(Stream.of(master.getSlideLayouts()), Stream.of(master))
                .flatMap(sheet -> Stream.of(sheet.getPlaceholders()))
                .filter(shape -> frame(shape).isSetXfrm())
                .toList();
        for (XSLFTextShape shape : placeholders) {
            Rectangle2D was = shape.getAnchor();
            shape.setAnchor(
                    new Rectangle2D.Double(was.getX() * wider, was.getY(), was.getWidth() * wider, was.getHeight()));
        }
        show.setPageSize(PAGE);
        show.getProperties().getCoreProperties().setTitle(OfficeText.line(briefing.title()));
        show.getProperties().getCoreProperties().setCreator(OfficeText.line(briefing.author()));
    }

    XSLFSlide slide() {
        return requireNonNull(slide);
    }

    double room() {
        return BOTTOM - y;
    }

    void endSlide() {
        y = BOTTOM;
    }

    void cover(String text) {
        title = text;
        start(text, new TextStyle(30, true, TextStyle.TITLE.color()), 110);
    }

    /** Starts a section, on this slide if what follows fits there. */
    void heading(String text, double following) {
        title = text;
        if (room() < following + 60) {
            start(text, TextStyle.TITLE, TOP);
        } else {
            y += 2 * GAP;
            text(text, TextStyle.TITLE);
        }
    }

    /** Goes on to another slide unless this one has so much room, or is still empty. */
    void need(double height) {
        if (room() < height && y > underTitle) {
            start(Words.of("deck.continued", title), TextStyle.TITLE, TOP);
        }
    }

    Rectangle2D take(double height) {
        Rectangle2D place = new Rectangle2D.Double(LEFT, y, WIDTH, height);
        y += height + GAP;
        return place;
    }

    void caption(String text, Rectangle2D place) {
        box(text, TextStyle.CAPTION, place, TextAlign.LEFT);
    }

    void text(String text, TextStyle type) {
        text(null, text, type);
    }

    /** Lines that fit one slide share one box. */
    void text(@Nullable Note badge, String text, TextStyle type) {
        String opening = badge == null ? "" : badge.text() + ".  ";
        Deque<String> lines = text.lines()
                .flatMap(line -> PARAGRAPH_PART.matcher(line).results())
                .map(part -> part.group().strip())
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!lines.isEmpty()) {
            need(type.height(opening + lines.getFirst(), WIDTH));
            XSLFTextBox box = slide().createTextBox();
            box.clearText();
            double height = 0;
            do {
                XSLFTextParagraph paragraph = box.addNewTextParagraph();
                if (badge != null && !opening.isEmpty()) {
                    new TextStyle(type.size(), true, TextStyle.color(badge.tone())).write(paragraph, opening);
                }
                height += type.height(opening + lines.getFirst(), WIDTH);
                type.write(paragraph, lines.removeFirst());
                opening = "";
            } while (!lines.isEmpty() && height + type.height(lines.getFirst(), WIDTH) <= room());
            boolean boxed = type.equals(TextStyle.BOXED);
            place(box, take(height + (boxed ? 6 : 0)));
            if (boxed) {
                box.setLineColor(TextStyle.MUTED);
                box.setInsets(new Insets2D(3, 6, 3, 6));
            }
        }
    }

    private void start(String text, TextStyle type, double top) {
        slide = show.createSlide(layout);
        y = top;
        XSLFTextShape heading = slide.getPlaceholder(0);
        // Without a frame of its own, moving it would move the master's.
        frame(heading).addNewXfrm();
        line(heading, text, type, take(type.height(text, WIDTH) + 4), TextAlign.LEFT);
        underTitle = y;
        String footer = briefing.programName() + " · " + briefing.date();
        String number = Integer.toString(show.getSlides().size());
        box(footer, FOOTER, new Rectangle2D.Double(LEFT, 503, WIDTH - 50, 12), TextAlign.LEFT);
        box(number, FOOTER, new Rectangle2D.Double(LEFT + WIDTH - 40, 503, 40, 12), TextAlign.RIGHT);
        for (double at : briefing.marking().isEmpty() ? new double[0] : new double[] {6, 520}) {
            box(briefing.marking(), MARKING, new Rectangle2D.Double(LEFT, at, WIDTH, 14), TextAlign.CENTER);
        }
    }

    private void box(String text, TextStyle type, Rectangle2D place, TextAlign align) {
        line(slide().createTextBox(), text, type, place, align);
    }

    private static CTShapeProperties frame(XSLFTextShape shape) {
        return ((CTShape) shape.getXmlObject()).getSpPr();
    }

    private static void line(XSLFTextShape shape, String text, TextStyle type, Rectangle2D place, TextAlign align) {
        shape.clearText();
        XSLFTextParagraph paragraph = shape.addNewTextParagraph();
        paragraph.setTextAlign(align);
        type.write(paragraph, text);
        place(shape, place);
    }

    private static void place(XSLFTextShape shape, Rectangle2D place) {
        shape.setAnchor(place);
        shape.setInsets(new Insets2D(0, 0, 0, 0));
        shape.setVerticalAlignment(VerticalAlignment.TOP);
        shape.setWordWrap(true);
    }
}
