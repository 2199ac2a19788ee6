package org.growthline.logs;

import java.util.List;

/** The options that the last file was read with, and its headings, which tell how far those options fit the next file. */
public record RememberedOptions(List<String> headings, ReadOptions options) {
    public static final RememberedOptions NONE = new RememberedOptions(List.of(), ReadOptions.AUTOMATIC);

    /** What must be known to open the next file, before its headings can be compared. */
    public ReadOptions container() {
        return ReadOptionsBuilder.builder(ReadOptions.AUTOMATIC)
                .sheet(options.sheet())
                .encoding(options.encoding())
                .build();
    }
}
