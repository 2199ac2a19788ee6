package org.growthline.program;

/** A result with its figures and no words: a record or an enum constant. The application's message bundle words it by its key. */
public interface Finding {
    /** Such as {@code MetricStatus.OnCourse}, or {@code MetricStatus.Obstacle.COUNTS} for a constant. */
    default String key() {
        String type = getClass()
                .getName()
                .substring(getClass().getPackageName().length() + 1)
                .replace('$', '.');
        return this instanceof Enum<?> constant ? type + "." + constant.name() : type;
    }
}
