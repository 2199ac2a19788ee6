package org.growthline.web.program;

import jakarta.persistence.Entity;
import org.growthline.web.database.Stored;

/** A program's row. Every change to anything in the program locks it and raises its revision. */
@Entity
public class Program extends Stored {
    long revision;
    boolean archived;
    String details;
    String settings;
    String modeEdits;
    String logChoices;
    int currentVersion;
    int baselineVersion;
}
