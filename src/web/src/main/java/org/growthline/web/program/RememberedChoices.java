package org.growthline.web.program;

import java.util.List;
import org.growthline.web.logs.Choices;

/** How the last file was read, and its headings. The choices are offered again only for a file with the same ones. */
public record RememberedChoices(List<String> headings, Choices choices) {
    public static final RememberedChoices NONE = new RememberedChoices(List.of(), Choices.AUTOMATIC);
}
