package org.growthline.program.record.logs;

import org.growthline.program.ByName;
import org.growthline.program.record.incidents.Caption;

/** What is known of a row beside its time and mode. Each text is empty if its file does not say.
 *
 * @param sharedLine the line of the file, if an earlier row came from it too; otherwise 0
 */
@ByName
public record Particulars(
        Caption caption, String date, String unit, String severity, String subsystem, int sharedLine) {
    public static final Particulars NONE = new Particulars(Caption.NONE, "", "", "", "", 0);

    public String report() {
        return caption.report();
    }
}
