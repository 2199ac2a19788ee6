package org.growthline.logs.dated;

import java.util.List;
import org.growthline.logs.RememberedOptions;
import org.growthline.program.commands.incidents.WithLineNumber;

/** An export's incidents or a report's readings, with what to remember of how they were read. */
public record DatedRows<T>(List<WithLineNumber<T>> rows, RememberedOptions remembered) {}
