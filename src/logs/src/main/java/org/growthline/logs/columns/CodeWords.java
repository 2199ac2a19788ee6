package org.growthline.logs.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.Answer;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.program.Words;
import org.growthline.program.record.Names;
import org.growthline.program.scoring.ValueCount;
import org.jspecify.annotations.Nullable;

/** What the user has said that the words of a coded column mean. Those still unknown are one question, with each word once. */
final class CodeWords<T extends Answer> {
    private static final int LISTED = 30;

    private final String parameter;
    private final T[] meanings;
    private final Map<String, T> given = new HashMap<>();

    CodeWords(String parameter, List<String> codes, T[] meanings) {
        this.parameter = parameter;
        this.meanings = meanings;
        for (String code : codes) {
            int colon = code.lastIndexOf(':');
            T meaning = colon < 0 ? null : Answer.parse(parameter, code.substring(colon + 1), meanings);
            if (meaning == null) {
                throw new InvalidInputException(parameter, Words.of("cells.codeMalformed", meanings[0].id()));
            }
            given.putIfAbsent(Names.key(Names.orBlank(code.substring(0, colon))), meaning);
        }
    }

    /** What was said of this very word. */
    @Nullable
    T of(String word) {
        return given.isEmpty() ? null : given.get(Names.key(Names.orBlank(word)));
    }

    /** What was said of all the words that are not known. */
    @Nullable
    T ofAny() {
        return given.get(ReadOptions.ANY);
    }

    void ask(String column, Stream<String> unknown, ReadingAccount account) {
        List<ValueCount> words = ValueCount.of(unknown.map(Cells::shown));
        if (words.isEmpty()) {
            return;
        }
        String listed = words.stream()
                .limit(LISTED)
                .map(word -> Cells.quoted(word.value()) + " (" + word.count() + ")")
                .collect(Collectors.joining(", "));
        String text = Words.of(
                words.size() > LISTED ? "cells.unknownCodesAndMore" : "cells.unknownCodes",
                Cells.quoted(column),
                listed);
        List<Question.Option> options = Stream.of(meanings)
                .map(meaning -> Question.Option.of(meaning.label(), parameter, ReadOptions.ANY + ":" + meaning.id()))
                .toList();
        account.ask(
                words.size() > LISTED
                                || words.stream().anyMatch(word -> word.value().endsWith("…"))
                        ? Question.of(parameter, text, options)
                        : words.size() == 1
                                ? Question.of(
                                        parameter,
                                        text,
                                        Stream.of(meanings)
                                                .map(meaning -> Question.Option.of(
                                                        meaning.label(),
                                                        parameter,
                                                        words.get(0).value() + ":" + meaning.id()))
                                                .toList())
                                : new Question(parameter, text, Question.Kind.EACH, options, words, true));
    }
}
