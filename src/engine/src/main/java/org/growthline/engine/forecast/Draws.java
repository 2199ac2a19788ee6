package org.growthline.engine.forecast;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Evidence;
import org.growthline.engine.projection.Mode;

/**
 * Random draws from the posterior, each one a possible truth about the system. Time is measured so that the test so far has length 1, and so an
 * intensity is the number of failures in a test of that length.
 */
final class Draws {
    static final int COUNT = 4000;
    static final long SEED = 1982;

    /** How many A-modes, and how many modes that came back, keep draws of their own, so that a recovery can propose to fix them. */
    private static final int MOST_CANDIDATES = 12;

    final double[] posterior;
    final int[] cells = new int[COUNT];

    /** The scale C of the discovery function, in each draw. */
    final double[] scales = new double[COUNT];

    /** The intensity of A-modes and unclassified failures. */
    final double[] neverFixed = new double[COUNT];

    /** The intensity that the B-modes seen so far had before any fix. */
    final double[] seen = new double[COUNT];

    /** What is left of that intensity once all their fixes are in. */
    final double[] left = new double[COUNT];
    /** The part of it that will be removed by fixes which are not yet in. */
    final double[] waiting = new double[COUNT];

    /** The intensity that each candidate for a fix has once the planned fixes are in. */
    final Map<Fix, float[]> candidates = new LinkedHashMap<>();

    /** For each quality of the fixes, the mean share of a mode's intensity that its fix leaves. */
    private final double[] meanShares;

    private final Priors priors = new Priors();
    private final Sampler random = new Sampler(SEED);
    private final double endTime;

    /** The intensity of the modes not seen by some time, and that of those which are found between now and then. */
    @SuppressWarnings(
            "ArrayRecordComponent") // It is never compared, and boxing 8,000 values for each time would be slow.
    record Later(double[] unseen, double[] found) {}

    Draws(Evidence evidence) {
        endTime = evidence.endTime();
        List<Mode> modes = evidence.bModes();
        List<ModeTerm> terms =
                modes.stream().map(mode -> new ModeTerm(mode, endTime, priors)).toList();
        meanShares = IntStream.range(0, Priors.QUALITIES)
                .mapToDouble(quality -> modes.stream()
                        .mapToDouble(mode -> Priors.meanShare(mode.fixEffectiveness(), quality))
                        .average()
                        .orElseThrow())
                .toArray();
        posterior = Posterior.of(terms);
        // Cells are picked at even steps of the posterior, which also leaves the draws in the grid's order.
        int cell = 0;
        double reached = posterior[0];
        for (int draw = 0; draw < COUNT; draw++) {
            while (reached < (draw + 0.5) / COUNT) {
                reached += posterior[++cell];
            }
            cells[draw] = cell;
            scales[draw] = random.gamma(modes.size()) / Posterior.psi(sigma(draw), tau(draw));
        }
        drawNeverFixed(evidence);
        Set<Mode> cameBack = Set.copyOf(modes.stream()
                .filter(mode -> mode.recurrences() > 0 && mode.secondFix() == null)
                .sorted(Comparator.comparingDouble(
                        mode -> -mode.recurrences() / (2 * endTime - requireNonNull(mode.fixTime()))))
                .limit(MOST_CANDIDATES)
                .toList());
        for (int i = 0; i < modes.size(); i++) {
            drawSeen(modes.get(i), terms.get(i), cameBack.contains(modes.get(i)));
        }
    }

    double sigma(int draw) {
        return Priors.sigma(Priors.sigmaOf(cells[draw]));
    }

    double tau(int draw) {
        return Priors.tau(Priors.tauOf(cells[draw]));
    }

    /** The mean share that the fixes of modes yet to be found will leave. */
    double meanShare(int draw) {
        return meanShares[Priors.qualityOf(cells[draw])];
    }

    /** The modes that are found by a time, and those still unseen then. The time is 1 or more. */
    Later later(double time) {
        Later later = new Later(new double[COUNT], new double[COUNT]);
        double now = 0;
        double then = 0;
        for (int draw = 0; draw < COUNT; draw++) {
            double sigma = sigma(draw);
            double tau = tau(draw);
            if (draw == 0 || cells[draw] / Priors.QUALITIES != cells[draw - 1] / Priors.QUALITIES) {
                now = Math.pow(tau + 1, sigma - 1);
                then = Math.pow(tau + time, sigma - 1);
            }
            // Each draw has its own stream, so that a curve over time is smooth.
            Sampler own = new Sampler(SEED + 1 + draw);
            double variance = scales[draw] * (1 - sigma) * then / (tau + time);
            later.unseen[draw] = own.gamma(scales[draw] * then, variance);
            later.found[draw] =
                    own.gamma(scales[draw] * (now - then), scales[draw] * (1 - sigma) * now / (tau + 1) - variance);
        }
        return later;
    }

    /** The system's intensity in each draw, once every mode seen by the later time is fixed. */
    double[] intensities(Later later) {
        return IntStream.range(0, COUNT)
                .mapToDouble(draw ->
                        neverFixed[draw] + left[draw] + later.unseen[draw] + meanShare(draw) * later.found[draw])
                .toArray();
    }

    /**
     * The intensity that gets no fix is Gamma(N_A + 1/2). It is drawn as a sum, so that each of the largest A-modes has a part of its own. Each of those
     * gives up half a failure to the rest, since it is among the largest partly by luck.
     */
    private void drawNeverFixed(Evidence evidence) {
        double rest = evidence.failuresNeverFixed() + 0.5;
        for (Mode mode : evidence.modes().stream()
                .filter(one -> one.classification() == Classification.A)
                .sorted(Comparator.comparingInt(one -> -one.failures()))
                .limit(MOST_CANDIDATES)
                .toList()) {
            float[] own = new float[COUNT];
            rest -= mode.failures() - 0.5;
            for (int draw = 0; draw < COUNT; draw++) {
                double rate = random.gamma(mode.failures() - 0.5);
                neverFixed[draw] += rate;
                own[draw] = (float) rate;
            }
            candidates.put(new Fix(Fix.Kind.A_MODE, mode.name()), own);
        }
        for (int draw = 0; draw < COUNT; draw++) {
            neverFixed[draw] += random.gamma(rest);
        }
    }

    /** Draws one seen mode's intensity, and the share q of it that its fix leaves. It walks the grid in the same order as the posterior did. */
    private void drawSeen(Mode mode, ModeTerm term, boolean candidate) {
        double[] sums = new double[term.states()];
        float[] own = new float[candidate ? COUNT : 0];
        Mode.SecondFix second = mode.secondFix();
        double[][] untested =
                second != null && second.time() >= endTime ? priors.shareSums(second.fixEffectiveness()) : null;
        int tau = -1;
        int sigma = 0;
        for (int draw = 0; draw < COUNT; draw++) {
            int cell = cells[draw];
            if (draw == 0 || cell != cells[draw - 1]) {
                if (Priors.tauOf(cell) != tau) {
                    tau = Priors.tauOf(cell);
                    sigma = 0;
                    term.start(Priors.tau(tau));
                }
                for (; sigma < Priors.sigmaOf(cell); sigma++) {
                    term.nextSigma();
                }
                term.accumulate(Priors.qualityOf(cell), sums);
            }
            int state = Priors.reaching(sums, random.uniform() * sums[sums.length - 1]);
            double rate = random.gamma(term.failures - Priors.sigma(sigma)) / term.exposure[state];
            double remaining = rate
                    * term.left[state]
                    * (untested == null
                            ? 1
                            : Priors.share(Priors.reaching(untested[Priors.qualityOf(cell)], random.uniform())));
            seen[draw] += rate;
            left[draw] += remaining;
            waiting[draw] += mode.fixTime() == null ? rate - remaining : 0;
            if (candidate) {
                own[draw] = (float) remaining;
            }
        }
        if (candidate) {
            candidates.put(new Fix(Fix.Kind.SECOND, mode.name()), own);
        }
    }
}
