package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The links between README.md and the pages and pictures in docs. */
class ManualLinksTest {
    private static final Path README = Path.of("../../README.md");
    private static final Path DOCS = Path.of("../../docs");
    private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?![a-z]+:)([^)#\\s]*)(?:#([^)\\s]*))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");
    private static final Pattern FENCED_CODE = Pattern.compile("(?s)```.*?```");

    /** The anchor is empty for a link to a whole file. */
    private record Link(Path from, Path to, String anchor) {
        boolean resolves() {
            return Files.exists(to) && (anchor.isEmpty() || anchors(to).contains(anchor));
        }
    }

    @Test
    void everyRelativeLinkAndAnchorResolves() throws IOException {
        assertThat(links()).isNotEmpty().filteredOn(link -> !link.resolves()).isEmpty();
    }

    @Test
    void theReadmeLeadsToEveryPage() throws IOException {
        assertThat(linksFrom(README).map(Link::to)).containsAll(pages());
    }

    @Test
    void everyPictureIsShown() throws IOException {
        try (Stream<Path> pictures = Files.list(DOCS.resolve("images"))) {
            assertThat(pictures).isSubsetOf(links().stream().map(Link::to).toList());
        }
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(DOCS)) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }

    private static List<Link> links() throws IOException {
        return Stream.concat(Stream.of(README), pages().stream())
                .flatMap(ManualLinksTest::linksFrom)
                .toList();
    }

    private static Stream<Link> linksFrom(Path page) {
        return RELATIVE_LINK
                .matcher(prose(page))
                .results()
                .map(link -> new Link(
                        page,
                        link.group(1).isEmpty()
                                ? page
                                : page.resolveSibling(link.group(1)).normalize(),
                        link.group(2) == null ? "" : link.group(2)));
    }

    /** As GitHub makes them from the headings. */
    private static List<String> anchors(Path page) {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) {
        try {
            return FENCED_CODE.matcher(Files.readString(page)).replaceAll("");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
