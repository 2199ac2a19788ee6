package org.growthline.logs;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.engine.Fault;
import org.growthline.program.Words;
import org.growthline.program.scoring.ValueCount;

/**
 * A question about how to read a file, with every possible answer.
 *
 * @param parameter the option that it is chiefly about
 * @param options the likeliest first
 * @param words for {@link Kind#EACH}, the words that each want an option
 * @param required whether the API refuses the file too. If not, it reads as the first option says, with a note
 */
public record Question(
        String parameter, String text, Kind kind, List<Option> options, List<ValueCount> words, boolean required) {
    /** How it is answered. */
    public enum Kind {
        /** With one option. */
        ONE,
        /** With the first option, or any number of the others. */
        SOME,
        /** With an option for each word. */
        EACH
    }

    /** One parameter's value. */
    public record Setting(String parameter, String value) {
        public String query() {
            return parameter + "=" + value;
        }
    }

    /** One answer. {@code outcome} is what the file then gives; empty until that has been tried. */
    public record Option(String label, List<Setting> settings, String outcome) {
        public static Option of(String label, String parameter, String value) {
            return new Option(label, List.of(new Setting(parameter, value)), "");
        }

        public static Option of(String parameter, Answer answer) {
            return of(answer.label(), parameter, answer.id());
        }

        public Option and(String parameter, String value) {
            return new Option(
                    label,
                    Stream.concat(settings.stream(), Stream.of(new Setting(parameter, value)))
                            .toList(),
                    outcome);
        }

        public String query() {
            return settings.stream().map(Setting::query).collect(Collectors.joining("&"));
        }
    }

    public static Question of(String parameter, String text, List<Option> options) {
        return new Question(parameter, text, Kind.ONE, options, List.of(), true);
    }

    public static Question of(String parameter, String text, Answer... answers) {
        return of(
                parameter,
                text,
                Stream.of(answers).map(answer -> Option.of(parameter, answer)).toList());
    }

    public Question requiredIf(boolean decisive) {
        return new Question(parameter, text, kind, options, words, decisive);
    }

    public Question withOptions(List<Option> tried) {
        return new Question(parameter, text, kind, tried, words, required);
    }

    /** The question as a fault, which is how the API refuses a file that needs an answer. */
    public Fault fault() {
        return new Fault(
                parameter,
                null,
                text + (options.isEmpty() ? "" : " " + remedy()),
                options.stream()
                        .flatMap(option -> option.settings.stream())
                        .filter(setting -> setting.parameter.equals(parameter))
                        .map(Setting::value)
                        .distinct()
                        .toList());
    }

    /** The question as a note, which is how the API reports that it took the first option. */
    public String note() {
        return Words.of("reader.takenAs", text, options.get(0).label, remedy());
    }

    private String remedy() {
        String listed = options.stream()
                .map(option -> option.query() + " (" + option.label
                        + (option.outcome.isEmpty() ? "" : ": " + option.outcome) + ")")
                .collect(Collectors.joining(", " + Words.of("reader.or") + " "));
        return switch (kind) {
            case ONE -> Words.of("reader.setOne", listed);
            case SOME -> Words.of("reader.setSome", listed);
            case EACH -> Words.of("reader.setEach", listed);
        };
    }
}
