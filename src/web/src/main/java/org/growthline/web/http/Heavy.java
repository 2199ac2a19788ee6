package org.growthline.web.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a route that takes much memory whatever it is sent, with about how many megabytes. What its program and its file take is added. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Heavy {
    /** A review, its slides or a spreadsheet. */
    int DOCUMENT = 30;

    /** Work that goes through a program's stored files, logs and batches one at a time, as an export does. */
    int PIECES = 80;

    /** Beside what reading its body would take. */
    int IMPORT = 40;

    int value();
}
