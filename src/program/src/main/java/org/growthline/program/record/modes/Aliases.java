package org.growthline.program.record.modes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The names by which files know a mode. A mode without any still answers to the name that its key was made from.
 *
 * @param present their spellings, by the names' keys
 * @param former spellings that no longer stand for it
 */
public record Aliases(Map<String, String> present, List<String> former) {
    public static final Aliases NONE = new Aliases(Map.of(), List.of());

    /** Appended to a new mode's key when an older mode already has that key. It cannot clash with a name's key, since those have no spaces. */
    public static final String AGAIN = " again";

    /** The key of the name that a mode's key was made from. */
    public static String firstName(String modeKey) {
        return modeKey.replace(AGAIN, "");
    }

    /** Lists the mode's original name if nothing is listed yet, so that adding another alias does not displace it. */
    public Aliases spelt(String modeKey, String spelling) {
        return equals(NONE) ? with(firstName(modeKey), spelling) : this;
    }

    public Aliases with(String nameKey, String spelling) {
        Map<String, String> all = new HashMap<>(present);
        all.put(nameKey, spelling);
        return new Aliases(
                all, former.stream().filter(name -> !name.equals(spelling)).toList());
    }

    public Aliases without(String nameKey, String spelling) {
        Map<String, String> all = new HashMap<>(present);
        all.remove(nameKey);
        return new Aliases(
                all,
                Stream.concat(former.stream(), Stream.of(spelling)).distinct().toList());
    }

    public Stream<String> spellings() {
        return Stream.concat(present.values().stream().sorted(), former.stream());
    }
}
