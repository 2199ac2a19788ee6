package org.growthline.logs.containers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.cells.Cells;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/**
 * A text file's characters.
 *
 * @param guessed whether the bytes leave the encoding in doubt
 */
record DecodedText(String text, Charset charset, boolean guessed) {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    List<String> notes() {
        return guessed ? List.of(Words.of("containers.encodingGuessed", charset.name())) : List.of();
    }

    /** A byte-order mark decides; then the user's choice; then what the bytes allow. */
    static DecodedText of(byte[] file, @Nullable String chosen) {
        Charset charset = marked(file);
        if (charset == null) {
            charset = chosen == null ? unmarkedUtf16(file) : named(chosen);
        }
        DecodedText decoded =
                charset == null ? utf8OrWestern(file) : new DecodedText(new String(file, charset), charset, false);
        String start = decoded.text.substring(0, Math.min(decoded.text.length(), 4096));
        if (start.chars().filter(c -> c < ' ' && "\t\n\r\f\032".indexOf(c) < 0).count() > start.length() / 50) {
            throw Grid.refusal(Words.of("containers.notText"));
        }
        return decoded.text.startsWith("\uFEFF")
                ? new DecodedText(decoded.text.substring(1), decoded.charset, decoded.guessed)
                : decoded;
    }

    private static @Nullable Charset marked(byte[] file) {
        String start = HexFormat.of().formatHex(file, 0, Math.min(4, file.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        return start.startsWith("efbbbf") ? UTF_8 : null;
    }

    /** Digits and Latin letters leave every other byte zero in UTF-16. */
    private static @Nullable Charset unmarkedUtf16(byte[] file) {
        int length = Math.min(file.length, 400);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += file[i] == 0 ? 1 : 0;
        }
        return Math.abs(zeros[0] - zeros[1]) <= length / 5
                ? null
                : zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new InvalidInputException("encoding", Words.of("containers.unknownEncoding", Cells.quoted(name)));
        }
    }

    private static DecodedText utf8OrWestern(byte[] file) {
        String text = new String(file, UTF_8);
        long broken = text.chars().filter(c -> c == '\uFFFD').count();
        // A legacy code page seldom forms valid sequences by chance, so many of them with a stray byte are still UTF-8.
        boolean utf8 = broken == 0 || text.chars().filter(c -> c > 127).count() > 3 * broken;
        return utf8
                ? new DecodedText(text, UTF_8, broken > 0)
                : new DecodedText(new String(file, WESTERN), WESTERN, true);
    }
}
