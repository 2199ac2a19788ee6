package org.growthline.program.commands.incidents;

/** Something read from a file, with its line there. */
public record WithLineNumber<T>(int line, T value) {}
