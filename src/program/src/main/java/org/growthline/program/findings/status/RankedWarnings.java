package org.growthline.program.findings.status;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.forecast.PhaseWatch;
import org.growthline.program.scoring.DataNotes;

/** Everything that qualifies a metric's status, in the order of its harm, for where there is room for only one. */
public final class RankedWarnings {
    /** Data that are not counted come first, since they make every figure wrong. Any other kind comes after these. */
    private static final List<Class<? extends Finding>> WORST_FIRST = List.of(
            DataNotes.NothingChargeable.class,
            StatusWarnings.SeveritiesUnseen.class,
            StatusWarnings.AgainstBaseline.class,
            DataNotes.Leap.class,
            DataNotes.LogWaiting.class,
            DataNotes.InNoPhase.class,
            DataNotes.AfterLastPhase.class,
            DataNotes.BeforeAnyUse.class,
            DataNotes.Quiet.class,
            DataNotes.UnitsUnread.class,
            DataNotes.MetersStale.class,
            DataNotes.MetersStopShort.class,
            StatusWarnings.FixesNotIn.class,
            PhaseWatch.class,
            StatusWarnings.Overrun.class,
            StatusWarnings.DiscoveryNotSlowing.class,
            StatusWarnings.FewModes.class);

    public static final Comparator<Finding> ORDER = Comparator.comparingInt(
            one -> WORST_FIRST.contains(one.getClass()) ? WORST_FIRST.indexOf(one.getClass()) : WORST_FIRST.size());

    private RankedWarnings() {}

    /** Stands for the notes that name a mode, where none may be named. */
    public record OfUnnamedModes(int notes) implements Finding {}

    public static List<Finding> of(Analysis analysis, boolean modeNames) {
        List<Finding> ofModes = analysis.ledger().notes();
        return Stream.of(
                        StatusWarnings.of(analysis),
                        PhaseWatch.running(analysis).filter(PhaseWatch::outside).stream()
                                .toList(),
                        modeNames || ofModes.isEmpty() ? ofModes : List.of(new OfUnnamedModes(ofModes.size())))
                .<Finding>flatMap(List::stream)
                .sorted(ORDER)
                .toList();
    }

    /** Whether it is about the plan, and not the data. */
    public static boolean ofPlan(Finding concern) {
        return concern instanceof StatusWarnings.AgainstBaseline || concern instanceof StatusWarnings.Overrun;
    }
}
