package org.growthline.program;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a wide record a builder that takes each component by name, and does not compile until all are given. {@code builder(record)} starts from a copy. */
@RecordBuilder.Template(
        options =
                @RecordBuilder.Options(
                        builderMode = RecordBuilder.BuilderMode.STAGED,
                        // So that coverage leaves the builders out.
                        addClassRetainedGenerated = true,
                        enableWither = false,
                        addStaticBuilder = false,
                        prefixEnclosingClassNames = false))
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ByName {}
