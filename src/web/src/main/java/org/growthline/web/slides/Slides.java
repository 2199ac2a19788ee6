package org.growthline.web.slides;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.growthline.program.Tone;
import org.growthline.program.Words;
import org.growthline.web.report.Briefing;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Section;

/** Turns a review's sections into slides, in the page's order. The workings are left to the page. */
public final class Slides {

    private final Deck deck;

    private Slides(Deck deck) {
        this.deck = deck;
    }

    /** {@code responses} follow the front pages. */
    public static byte[] of(Briefing briefing, List<Section> responses) {
        try (XMLSlideShow show = new XMLSlideShow();
                ByteArrayOutputStream out = new ByteArrayOutputStream()) {
            Slides slides = new Slides(new Deck(show, briefing));
            slides.cover(briefing);
            briefing.frontPages().forEach(section -> slides.add(section, section.title()));
            slides.deck.endSlide();
            responses.forEach(section -> slides.add(section, section.title()));
            slides.deck.endSlide();
            briefing.appendices().forEach(section -> slides.add(section, Words.of("deck.appendix", section.title())));
            show.write(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void cover(Briefing briefing) {
        deck.cover(briefing.title());
        deck.text(briefing.programName(), TextStyle.LEAD);
        deck.text(
                briefing.kind() + " · " + briefing.stamp() + " · " + briefing.author() + " · Growthline "
                        + briefing.version(),
                TextStyle.SMALL);
        if (!briefing.summary().isEmpty()) {
            deck.text(Words.of("deck.summaryBy", briefing.author()), TextStyle.CAPTION);
            deck.text(briefing.summary(), TextStyle.NOTE);
        }
        deck.endSlide();
    }

    private void add(Section section, String title) {
        boolean mayShare = section.charts().isEmpty() && !section.id().equals("decisions");
        deck.heading(title, mayShare ? height(section) : Double.POSITIVE_INFINITY);
        deck.text(section.badge(), section.lead(), TextStyle.LEAD);
        section.notes()
                .forEach(
                        note -> deck.text(note.text(), note.tone() == Tone.PLAIN ? TextStyle.NOTE : TextStyle.WARNING));
        if (!section.facts().isEmpty()) {
            SlideTables.facts(deck, section.facts());
        }
        // Small print goes before charts that end the section, or it would be left alone on a slide.
        List<String> early = section.tables().isEmpty() ? section.remarks() : List.of();
        early.forEach(remark -> deck.text(remark, TextStyle.SMALL));
        for (int i = 0; i < section.charts().size(); i += 2) {
            charts(section.charts().subList(i, Math.min(i + 2, section.charts().size())), title);
        }
        section.tables()
                .forEach(table -> SlideTables.draw(deck, table, !table.caption().equals(section.title())));
        section.remarks().stream().skip(early.size()).forEach(remark -> deck.text(remark, TextStyle.SMALL));
    }

    /** Side by side, over the rest of the slide. Bars take only what their rows need. */
    private void charts(List<Chart> charts, String title) {
        Chart first = charts.get(0);
        String box =
                first.box().stream().map(item -> item.replace(' ', '\u00A0')).collect(Collectors.joining("   ·   "));
        double below = Deck.GAP + (box.isEmpty() ? 0 : TextStyle.BOXED.height(box, Deck.WIDTH) + 2 * Deck.GAP);
        double wanted = charts.stream()
                .mapToDouble(chart -> chart.y().categories().isEmpty()
                        ? Double.MAX_VALUE
                        : 100 + 20 * chart.y().categories().size())
                .max()
                .orElseThrow();
        // A chart that the slide is named after shrinks rather than leave it.
        boolean subject = first.title().equals(title);
        deck.need(Math.min(wanted, first.large() && !subject ? 380 : 250) + below + 24);
        Rectangle2D captions = subject ? null : deck.take(16);
        Rectangle2D row = deck.take(Math.min(wanted, deck.room() - below));
        double width = row.getWidth() / charts.size();
        for (int i = 0; i < charts.size(); i++) {
            double left = row.getX() + i * width;
            if (captions != null) {
                deck.caption(
                        charts.get(i).title(),
                        new Rectangle2D.Double(left, captions.getY(), width, captions.getHeight()));
            }
            SlideCharts.draw(deck, charts.get(i), new Rectangle2D.Double(left, row.getY(), width, row.getHeight()));
        }
        deck.text(box, TextStyle.BOXED);
    }

    /** Near enough to say whether it can share a slide. */
    private static double height(Section section) {
        return TextStyle.LEAD.height(section.lead(), Deck.WIDTH)
                + section.notes().stream()
                        .mapToDouble(note -> TextStyle.NOTE.height(note.text(), Deck.WIDTH) + Deck.GAP)
                        .sum()
                + (section.facts().isEmpty() ? 0 : 75)
                + section.tables().stream()
                        .mapToDouble(table -> 28 * (table.rows().size() + 2))
                        .sum()
                + 30 * section.remarks().size();
    }
}
