package org.growthline.program.findings.status;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.TrialResults;
import org.growthline.program.findings.fits.ModeFindings;
import org.growthline.program.findings.fits.TrialFindings;
import org.growthline.program.findings.forecast.AssumptionChecks;

/** What Hall and Mosleh's projection says of a test by trials. */
record TrialResultFindings(Analysis analysis, TrialResults results) implements ResultFindings {
    @Override
    public Optional<Finding> headline() {
        return results.projection().map(projection -> TrialFindings.headline(analysis, projection));
    }

    @Override
    public Optional<Finding> obstacle() {
        return Optional.empty();
    }

    @Override
    public List<Finding> warnings() {
        List<Finding> found = new ArrayList<>(TrialFindings.warnings(analysis, results));
        results.projection().flatMap(any -> StatusWarnings.overrun(analysis)).ifPresent(found::add);
        return found;
    }

    @Override
    public List<ModeFindings.OpenFix> openFixes() {
        return results.projection().stream()
                .filter(projection -> projection.standing().projection() != null)
                .flatMap(projection -> projection.modes().stream()
                        .filter(one -> one.effectiveness() > 0)
                        .map(one -> new ModeFindings.OpenFix(
                                requireNonNull(one.mode()),
                                one.trials(),
                                one.effectiveness(),
                                projection.boughtBy(one))))
                .toList();
    }

    /** Trials get no diagnosis but the forecast's. */
    @Override
    public Optional<AssumptionChecks> assumptions() {
        return Optional.empty();
    }
}
