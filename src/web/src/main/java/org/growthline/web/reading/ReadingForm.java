package org.growthline.web.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.growthline.engine.Fault;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Role;
import org.growthline.web.http.Form;
import org.jspecify.annotations.Nullable;

/** The reader's options on a preview's form. They stand in it as the API's parameters, and every edit is turned into those before the file is read. */
public final class ReadingForm {
    static final String ROLE = "role.";
    /** A column's role as the page showed it, a colon, and the column's name. */
    static final String SHOWN = "shown.";
    /** A word's meaning, as a query. */
    static final String PICK = "pick.";

    static final String ASKED = "asked";
    static final String TICKED = "counting";
    private static final int LONGEST_ADDRESS = 3000;

    private ReadingForm() {}

    /** Applies and removes the edits on a form: an answer given or taken back, and the roles changed above the columns. */
    public static Form settled(Form form) {
        List<String> queries = new ArrayList<>(form.all("answer"));
        queries.addAll(form.all(PICK + form.value("settle")));
        for (String query : queries) {
            for (String pair : query.split("&", -1)) {
                answer(form, pair);
            }
        }
        // Of the values that a question has shown, those left ticked are kept.
        if (form.value("settle").equals("exclude")) {
            for (String value : form.all(ASKED)) {
                form.add("keep", value).add("exclude", form.includes(TICKED, value) ? ReadOptions.NONE : value);
            }
            Stream.of(ASKED, TICKED).forEach(name -> form.set(name, false));
        }
        for (String parameter : form.all("forget")) {
            if (isOption(parameter)) {
                form.set(parameter, false);
            }
            if (parameter.equals("exclude")) {
                form.set("keep", false);
            }
        }
        assignRoles(form);
        Stream.of("answer", "forget", PICK + form.value("settle"), "settle").forEach(name -> form.set(name, false));
        return form;
    }

    public static ReadOptions options(Form form) {
        return ReadOptions.from(form::all);
    }

    /** For a preview, which marks an option that is not valid and reads the file without it. */
    public static ReadOptions shown(Form form) {
        try {
            return options(form);
        } catch (InvalidInputException mistyped) {
            form.refuse(mistyped.faults());
            mistyped.faults().stream()
                    .map(Fault::field)
                    .filter(Objects::nonNull)
                    .forEach(field -> form.set(field, false));
            return shown(form);
        }
    }

    /** The page's address with its answers, so that it survives Back and Reload; null if that would be too long. */
    public static @Nullable String address(String path, Form form) {
        String address = path + "?" + form.copy().set("previewed", false).toQuery();
        return address.length() > LONGEST_ADDRESS ? null : address;
    }

    static String query(List<Question.Setting> settings) {
        Form query = new Form();
        settings.forEach(setting -> query.add(setting.parameter(), setting.value()));
        return query.toQuery();
    }

    private static void answer(Form form, String pair) {
        String[] parts = pair.split("=", 2);
        if (parts.length < 2 || !isOption(parts[0]) || !parts[1].matches("([^%]|%\\p{XDigit}{2})*+")) {
            return;
        }
        String value = URLDecoder.decode(parts[1], UTF_8);
        boolean several = List.of("exclude", "keep", "eventCodes", "classCodes").contains(parts[0]);
        form.setAll(
                parts[0],
                Stream.concat(Stream.of(value), several ? form.all(parts[0]).stream() : Stream.empty())
                        .distinct()
                        .toList());
    }

    /** A role that a column gives up has no column, unless another takes it. */
    private static void assignRoles(Form form) {
        List<String> columns = form.names().stream()
                .filter(name -> name.startsWith(SHOWN))
                .map(name -> name.substring(SHOWN.length()))
                .toList();
        Map<String, String> changes = new HashMap<>();
        for (String column : columns) {
            String[] shown = form.value(SHOWN + column).split(":", 2);
            String role = form.value(ROLE + column);
            if (shown.length == 2 && form.has(ROLE + column) && !role.equals(shown[0])) {
                changes.putIfAbsent(shown[0], ReadOptions.NONE);
                changes.put(role, shown[1]);
            }
            form.set(SHOWN + column, false).set(ROLE + column, false);
        }
        Stream.of(Role.values())
                .map(Role::parameter)
                .filter(changes::containsKey)
                .forEach(parameter -> form.set(parameter, changes.get(parameter)));
    }

    private static boolean isOption(String name) {
        Set<String> names = new HashSet<>();
        ReadOptions.AUTOMATIC.forEachParameter((parameter, values) -> names.add(parameter));
        return names.contains(name);
    }
}
