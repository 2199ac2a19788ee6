package org.growthline.program.findings.rescoring;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.growthline.program.Finding;
import org.growthline.program.findings.reviews.Disclosure;
import org.growthline.program.record.Names;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredIncident;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/** How incidents differ between two states of a program, by report number. */
record IncidentComparison(
        ScoredProgram before, ScoredProgram now, Disclosure disclosure, Function<ScoredMode, String> names) {
    void each(Consumer<Rescoring> found) {
        Function<Incident, ScoredIncident> scoredThen = ScoredIncident.scorer(before.dated(), before.decisions());
        for (ScoredIncident is : now.incidents()) {
            Incident written = before.dated().incident(is.written().report());
            ScoredIncident was = written == null ? null : scoredThen.apply(written);
            PhaseData then = before.phaseOn(is.date());
            if (was == null && is.chargeableFailure() && then != null && then.dated() && then.closed()) {
                found.accept(rescoring(Rescoring.Kind.ADDED, is, null, null));
            }
            // An incident first seen since then is compared with what its file said.
            ScoredIncident earlier = was != null ? was : is.unruled(now.decisions());
            if (!earlier.equals(is)) {
                compare(earlier, is, found);
            }
        }
        before.incidents().stream()
                .filter(one -> one.chargeableFailure()
                        && now.dated().incident(one.written().report()) == null)
                .forEach(gone -> found.accept(new Rescoring(
                        Rescoring.Kind.REMOVED,
                        new Rescoring.Named(gone.written().report()),
                        null,
                        "")));
    }

    private void compare(ScoredIncident was, ScoredIncident is, Consumer<Rescoring> found) {
        if (was.chargeableFailure() != is.chargeableFailure()) {
            boolean ruledOut = is.ruling(Conference.Field.EXCLUDED).isPresent();
            found.accept(rescoring(
                    is.chargeableFailure() ? Rescoring.Kind.COUNTED_AGAIN : Rescoring.Kind.EXCLUDED,
                    is,
                    charged(was, is),
                    ruledOut ? Conference.Field.EXCLUDED : Conference.Field.CHARGEABILITY));
            return;
        }
        Finding severity = fromTo(was.severity(), is.severity());
        if (is.chargeableFailure() && severity != null) {
            found.accept(rescoring(Rescoring.Kind.SEVERITY, is, severity, Conference.Field.SEVERITY));
        }
        // An incident first seen since then has its file's name of today.
        ScoredProgram then = before.dated().incident(was.written().report()) == null ? now : before;
        Finding mode = fromTo(mode(was, then), mode(is, now));
        if (is.chargeableFailure() && mode != null) {
            found.accept(rescoring(Rescoring.Kind.REASSIGNED, is, mode, Conference.Field.MODE));
        }
        Finding date = fromTo(was.date().toString(), is.date().toString());
        if (is.chargeableFailure()
                && (date != null
                        || !Objects.equals(was.scored().meter(), is.scored().meter()))) {
            found.accept(rescoring(Rescoring.Kind.MOVED, is, disclosure.events() ? date : null, null));
        }
    }

    /** Its value has changed, or the rule on that value has. Null if neither did. */
    private @Nullable Finding charged(ScoredIncident was, ScoredIncident is) {
        String value = Names.orBlank(is.scored().chargeability());
        Finding changed = fromTo(Names.orBlank(was.scored().chargeability()), value);
        boolean counts = now.decisions().charges(value);
        return changed != null || counts == before.decisions().charges(value)
                ? changed
                : new Rescoring.Charged(value, counts);
    }

    /** What its mode is called now. {@code named} is the program in which it has its name. */
    private String mode(ScoredIncident incident, ScoredProgram named) {
        String key = incident.modeKey();
        ScoredMode mode = key == null ? null : now.ledger().mode(named.aliases().owner(key));
        return mode != null
                ? names.apply(mode)
                : disclosure.modeNames() || incident.modeKey() == null
                        ? Names.orBlank(incident.scored().mode())
                        : "another mode";
    }

    private static @Nullable Finding fromTo(String from, String to) {
        return Names.key(from).equals(Names.key(to)) ? null : Rescoring.FromTo.named(from, to);
    }

    private Rescoring rescoring(
            Rescoring.Kind kind, ScoredIncident incident, @Nullable Finding change, Conference.@Nullable Field field) {
        String reason = Optional.ofNullable(field)
                .flatMap(incident::ruling)
                .map(ruled ->
                        Rescoring.grounds(ruled.conference(), ruled.ruling().grounds()))
                .orElse(null);
        return new Rescoring(kind, new Rescoring.Named(incident.written().report()), change, disclosure.reason(reason));
    }
}
