package org.growthline.logs.cells;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.logs.Choices.TimeBase;
import org.growthline.logs.Role;
import org.jspecify.annotations.Nullable;

/** The headings that are recognised, whatever their case, spacing, punctuation or unit suffix. */
public final class Headings {
    /** How many filled rows from the top may hold the header. */
    public static final int SEARCHED = 60;

    /** Without a bare "s" for seconds, which would make "Failures" a time. */
    private static final String UNIT =
            "(hours?|hrs?|h|miles?|mi|km|kilomet(er|re)s?|cycles?|rounds?|minutes?|mins?|days?|seconds?|secs?|missions?)";

    private static final String KIND =
            "(test|operating|operational|op|run|failure|fail|event|elapsed|flight|engine|unit|vehicle|interval|end|system)*";
    private static final String SUFFIX = "((in)?" + UNIT + ")?";
    private static final String AMOUNT = KIND + "(times?|age|mileage|distance|exposure|eti|" + UNIT + ")" + SUFFIX
            + "((at|to|of)(failure|event|end))?" + SUFFIX;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[][^)\\]]*[)\\]]");
    private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    /**
     * What a heading means.
     *
     * @param rank the lowest wins when two columns have one role
     * @param times what a time heading says of its base, if anything
     */
    public record Meaning(Role role, int rank, @Nullable TimeBase times, boolean running) {}

    private record Rule(Pattern pattern, Meaning meaning) {}

    /** The rank of a heading, such as Type, that is believed only if the cells under it agree. */
    public static final int WEAK = 5;

    /** The rank of a heading, such as Week, that may only number the intervals. */
    public static final int INDEX = 4;

    private static final List<Rule> RULES = List.of(
            time(
                    "(cum|cumul|cumulative|cumulated|accumulated|total|running|program|system)" + AMOUNT + "|" + AMOUNT
                            + "(cum|cumulative|total)|(ft|eti|odometer|odo|hourmeter)" + SUFFIX,
                    0,
                    TimeBase.CUMULATIVE),
            time(
                    "phase" + AMOUNT + "|" + AMOUNT + "(since|in|into|from)(the|this)?(startof)?phase(start|began)?"
                            + SUFFIX,
                    2,
                    TimeBase.SINCE_PHASE_START),
            time(
                    AMOUNT + "(between|since(last|previous|prior))(failures?|events?)?" + SUFFIX + "|" + AMOUNT
                            + "(this|per|in(the)?)(week|month|period)|(if|tbf|gap|inter(failure|arrival)(times?)?|intervallength)"
                            + SUFFIX,
                    3,
                    TimeBase.BETWEEN),
            time(AMOUNT + "|(t|ttf|intervalend|endofinterval)" + SUFFIX, 1, null),
            time("(interval|week|period)" + SUFFIX, INDEX, null),
            new Rule(
                    Pattern.compile(
                            "cfc|(cum|cumul|cumulative|running)(number|no|count|total)?(of)?(failures?|faults?|count|total)(count)?|failures(cum|cumulative|todate)"),
                    new Meaning(Role.COUNT, 1, null, true)),
            rule(
                    "fc|(number|no|num|n|count|total)?(of)?(failures|faults)(count|ininterval|perinterval|observed)?|(failure|fault)?count|numberinevent",
                    Role.COUNT,
                    0),
            rule("quantity|qty", Role.COUNT, WEAK),
            rule("(interval|period)?(start|begin|from)" + "(time|age)?" + SUFFIX + "|startofinterval", Role.START, 0),
            rule("events?(type|code|kind)?|recordtype", Role.EVENT, 0),
            rule("(failure|mode)*class(ification)?|modetype", Role.CLASS, 0),
            rule("(failure)?(type|category)", Role.CLASS, WEAK),
            rule("(failure|problem|b|bd)?modes?(id|name|no|number|code)?", Role.MODE, 0),
            rule("(assessed)?(ef|fef|(fix)?effectiveness(factor)?)(percent|pct)?", Role.FEF, 0),
            rule(
                    "(test)?(unit|system|vehicle|aircraft|prototype|article)(id|no|number|name)?|serial(no|number)?|sn|tail(no|number)",
                    Role.UNIT,
                    0),
            rule("(is)?(chargeable|relevant|scored)(failure)?(yn)?", Role.RELEVANT, 0),
            rule(
                    "(incident|report|ticket|fr|ir|tir|fracas)(report)?(id|identifier|no|number)|ticket|incident|report",
                    Role.REPORT,
                    0),
            rule("(test)?phase(no|number|name)?", Role.PHASE, 0),
            rule(
                    "(occurrence|failure|event|incident|test)?date(time)?(of)?(occurrence|occurred|failure)?|timestamp",
                    Role.DATE,
                    0),
            rule("(incident|failure)?(description|notes?|comments?|remarks?)(incident)?", Role.NOTE, 0),
            rule("(failure|incident)?(sev|severity|criticality)(class|level|code|category)?", Role.SEVERITY, 0),
            rule("subsystem(name|code)?", Role.SUBSYSTEM, 0),
            rule(
                    "chargeability(code|category)?|(charged|chargeable|attributed)to|attribution|responsibility",
                    Role.CHARGEABILITY,
                    0));

    /** Headings that are believed only in a file with dates and meters, and there only if no usual one has their role. */
    private static final List<Rule> DATED_RULES = List.of(
            rule(
                    "(meter|odometer|odo|hobbs|hourmeter|eti)?(reading|meter|hobbs)" + SUFFIX
                            + "|(odometer|odo|meter)(at)?(failure|incident)?" + SUFFIX,
                    Role.TIME,
                    3),
            rule("(reading|read|meter)date|dateread|asof(date)?|weekend(ing)?|day", Role.DATE, 1),
            rule("(event|defect|record|case|failure|pr|dr)?(id|no|number|ref|reference)|report|tir", Role.REPORT, 1),
            rule(
                    "(test)?(asset|equipment|item|truck|machine|rig|bumper|hull|tail|vin)(id|no|number|name)?",
                    Role.UNIT,
                    1),
            rule("incidentclass(ification)?|(mission)?(impact|effect)", Role.SEVERITY, 1),
            rule("component|assembly|lru|functionalgroup", Role.SUBSYSTEM, 1));

    private static final String TRIAL = "(test)?(trial|shot|round|flight|firing|launch|test|mission|attempt|drop)";

    /** In a one-shot system's log these come first, and no heading means a time. */
    private static final List<Rule> TRIAL_RULES = List.of(
            rule(TRIAL + "(id|no|nr|num|number|name)?", Role.TRIAL, 0),
            rule("no|nr|number|id|seq(uence)?(no|number)?|(event|item|sample)(no|number|id)", Role.TRIAL, 1),
            rule(
                    "(final|official|initial|preliminary|overall)?(" + TRIAL
                            + ")?(result|outcome|score|scoring)s?|(pass|success)(or)?fail(ure)?|gonogo|hitmiss|[ps]f",
                    Role.RESULT,
                    0),
            rule("(" + TRIAL + ")?(success(ful)?|pass(ed)?|fail(ure|ed)?|status|event)(yn)?", Role.RESULT, 1),
            rule(
                    "(number)?(of)?(notests?|nts?|invalid|void(s|ed)?|scrub(s|bed)|notscored|non(chargeable|relevant)(failures?)?)",
                    Role.VOIDS,
                    0),
            rule(
                    "(number|no|num|n|total|cum|cumulative)?(of)?" + TRIAL
                            + "s(fired|tested)?|\\p{L}+s(fired|tested|launched|expended|dropped)|launches|n|samplesize|(number|qty|quantity)?(tested|fired)|qty|quantity",
                    Role.TRIALS,
                    0),
            rule(
                    "(number|no|num|n|total|cum|cumulative)?(of)?(successes|passes|hits)|(number|no|qty|quantity)(of)?passed",
                    Role.SUCCESSES,
                    0),
            rule("(number|no|qty|quantity)(of)?failed|failed" + TRIAL + "s|duds|misses|defect(ive)?s", Role.COUNT, 0),
            rule("(failure)?mode1", Role.MODE, 0));

    /** What people note beside a failure, and which says nothing of whether or how often it counts. */
    private static final Pattern CIRCUMSTANCE = Pattern.compile(
            "(?i)\\b(technician|operator|engineer|tester|inspector|owner|assignee|(assigned|reported|entered|found|closed|repaired) (to|by)|location|site|weather|temp(erature)?|humidity|shift|crew|page|priority|chamber|photos?|warranty|costs?|parts?|actions?|rev(ision)?|version|build|complete|downtime|fixed|repaired)\\b");

    private static final Pattern WHAT_FAILED = Pattern.compile("(?i)\\b(failure|fault|problem|defect|symptom)s?\\b");

    private static final Pattern PERIOD =
            Pattern.compile("(?i).*(year|week|\\bwk|month|period|interval|date|\\bday).*");

    /** Most cells are no heading, and one pattern says so much sooner than each rule in turn. */
    private static final Pattern ANY_RULE =
            Pattern.compile(RULES.stream().map(rule -> rule.pattern.pattern()).collect(Collectors.joining("|")));

    private Headings() {}

    /** Whether a heading could name a row's week or other period, and not its length. */
    public static boolean period(String heading) {
        return PERIOD.matcher(heading).matches()
                && !means(
                        heading,
                        meaning -> meaning.role() == Role.COUNT
                                || (meaning.role() == Role.TIME && meaning.rank() != INDEX));
    }

    public static boolean circumstance(String heading) {
        return CIRCUMSTANCE.matcher(heading.replace('_', ' ')).find() && !whatFailed(heading);
    }

    public static boolean whatFailed(String heading) {
        return WHAT_FAILED.matcher(heading.replace('_', ' ')).find();
    }

    public static @Nullable Meaning meaning(String heading) {
        if (heading.isEmpty() || heading.length() > 80) {
            return null;
        }
        // Brackets may hold the point, as in "Time (cumulative)", or only a unit or a hint.
        Meaning whole = match(Cells.bare(heading));
        Meaning outside = whole != null
                ? whole
                : match(Cells.bare(BRACKETS.matcher(heading).replaceAll("")));
        String hint = BRACKETS.matcher(heading)
                .results()
                .map(part -> Cells.bare(part.group()))
                .collect(Collectors.joining());
        if (whole != null || outside == null || outside.times() != null) {
            return outside;
        }
        boolean summed = hint.matches(".*(cum|running|total|todate).*");
        TimeBase times = hint.matches("if|.*(tbf|gap|between|sincelast|sinceprev|interarrival).*")
                ? TimeBase.BETWEEN
                : hint.contains("phase") ? TimeBase.SINCE_PHASE_START : summed ? TimeBase.CUMULATIVE : null;
        return outside.role() == Role.TIME && times != null
                ? new Meaning(
                        Role.TIME, times == TimeBase.CUMULATIVE ? 0 : times == TimeBase.BETWEEN ? 3 : 2, times, false)
                : outside.role() == Role.COUNT && summed && !hint.equals("total")
                        ? new Meaning(Role.COUNT, 1, null, true)
                        : outside;
    }

    /** As {@link #meaning}, in an incident export or a meter report. */
    public static @Nullable Meaning datedMeaning(String heading) {
        Meaning usual = meaning(heading);
        String bare = Cells.bare(BRACKETS.matcher(heading).replaceAll(""));
        return usual != null
                ? usual
                : DATED_RULES.stream()
                        .filter(rule -> rule.pattern.matcher(bare).matches())
                        .map(Rule::meaning)
                        .findFirst()
                        .orElse(null);
    }

    /** As {@link #meaning}, in a log of trials. */
    public static @Nullable Meaning trialMeaning(String heading) {
        // "No. tests" counts the trials, and "No tests" those that were none.
        String bare = heading.equals("#")
                ? "no"
                : Cells.bare(BRACKETS.matcher(heading).replaceAll("").replaceFirst("(?i)^no\\.", "number"));
        return TRIAL_RULES.stream()
                .filter(rule ->
                        heading.length() <= 80 && rule.pattern.matcher(bare).matches())
                .map(Rule::meaning)
                .findFirst()
                .or(() -> Optional.ofNullable(meaning(heading))
                        .filter(usual ->
                                usual.role() != Role.TIME && usual.role() != Role.START && usual.role() != Role.EVENT))
                .orElse(null);
    }

    public static boolean means(String heading, Predicate<Meaning> test) {
        Meaning meaning = meaning(heading);
        return meaning != null && test.test(meaning);
    }

    /** The unit that a heading names, or null. */
    public static @Nullable String unit(String heading) {
        return Stream.of(CAMEL.matcher(heading).replaceAll(" ").split("\\P{L}+"))
                .filter(word -> word.length() > 1
                        || word.equalsIgnoreCase("h")
                        || heading.matches(".*[(\\[]" + word + "[)\\]].*"))
                .map(NumberColumn::unit)
                .filter(Objects::nonNull)
                .reduce((first, last) -> last)
                .orElse(null);
    }

    /** How many of a row's cells are known headings. */
    public static int known(Line line) {
        return (int) meanings(line).count();
    }

    /** The index of the row that names a time and the most other roles, or -1. */
    public static int find(List<Line> lines) {
        return find(lines, line -> meanings(line).anyMatch(meaning -> meaning.role() == Role.TIME));
    }

    public static int find(List<Line> lines, Predicate<Line> qualifies) {
        int best = -1;
        int most = 0;
        for (int i = 0; i < Math.min(lines.size(), SEARCHED); i++) {
            Line line = lines.get(i);
            int known = known(line);
            // A label with its value, such as "Test hours, 400", is a title and not a header.
            if (known > most
                    && qualifies.test(line)
                    && (known > 2 || line.filled().noneMatch(NumberColumn::numeric))) {
                best = i;
                most = known;
            }
        }
        return best;
    }

    private static Stream<Meaning> meanings(Line line) {
        return line.filled().limit(500).map(Headings::meaning).filter(Objects::nonNull);
    }

    private static @Nullable Meaning match(String bare) {
        if (!ANY_RULE.matcher(bare).matches()) {
            return null;
        }
        return RULES.stream()
                .filter(rule -> rule.pattern.matcher(bare).matches())
                .map(Rule::meaning)
                .findFirst()
                .orElse(null);
    }

    private static Rule time(String pattern, int rank, @Nullable TimeBase times) {
        return new Rule(Pattern.compile(pattern), new Meaning(Role.TIME, rank, times, false));
    }

    private static Rule rule(String pattern, Role role, int rank) {
        return new Rule(Pattern.compile(pattern), new Meaning(role, rank, null, false));
    }
}
