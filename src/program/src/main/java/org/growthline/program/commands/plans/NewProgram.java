package org.growthline.program.commands.plans;

import org.growthline.program.record.Details;

/** A program with its first metric. */
public record NewProgram(Details details, NewMetric metric) {}
