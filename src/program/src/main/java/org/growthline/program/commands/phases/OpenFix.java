package org.growthline.program.commands.phases;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.growthline.program.findings.fits.ModeFindings;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;

/**
 * A mode that closing a phase asks about.
 *
 * @param mode with its failures up to the phase's end
 * @param putIn whether its fix goes in at that end, as things stand
 */
public record OpenFix(ScoredMode mode, boolean putIn) {
    /** The BD modes seen by a phase's end and not fixed before it, whichever metric counts them. The commonest come first. */
    public static List<OpenFix> at(ScoredProgram program, double startTime, double endTime, FixesAtEnd fixes) {
        // An end that is being moved takes its fixes along.
        double presentEnd = program.phases().stream()
                .filter(phase -> phase.closed() && phase.startTime() == startTime)
                .mapToDouble(PhaseData::endTime)
                .findFirst()
                .orElse(endTime);
        Set<String> leftOpen = new HashSet<>(fixes.leftOpen());
        Predicate<ScoredMode> putIn = mode -> {
            Double typed = mode.edit().fixTime();
            return (typed != null && typed.equals(mode.fixTime()))
                    ? typed <= Math.max(endTime, presentEnd)
                    : fixes.made()
                            && !leftOpen.contains(mode.key())
                            && !mode.edit().openAfter(startTime);
        };
        return program.ledger().only(row -> row.time() <= endTime).modes().stream()
                .filter(mode ->
                        mode.delayed() && (mode.fixTime() == null || mode.fixTime() >= Math.min(presentEnd, endTime)))
                .sorted(ModeFindings.PARETO)
                .map(mode -> new OpenFix(mode, putIn.test(mode)))
                .toList();
    }
}
