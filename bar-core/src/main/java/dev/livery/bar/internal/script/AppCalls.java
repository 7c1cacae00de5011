package dev.livery.bar.internal.script;

import dev.livery.bar.internal.apps.Application;
import dev.livery.bar.internal.apps.Applications;
import dev.livery.bar.internal.apps.Match;
import dev.livery.bar.internal.loop.Services;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Answers {@code apps.lua}. */
final class AppCalls {
    private AppCalls() {}

    static List<String> answer(Services services, String terminal, List<String> words) {
        Applications apps = Applications.of(services);
        List<String> results = new ArrayList<>();
        switch (words.getFirst()) {
            case "search" ->
                apps.search(words.get(1), words.get(2).equals("true")).stream()
                        .limit(Long.parseLong(words.get(3)))
                        .forEach(match -> describe(match, results));
            case "launch" ->
                Stream.ofNullable(apps.launch(words.get(1), words.get(2), terminal))
                        .forEach(results::add);
            default -> throw new IllegalArgumentException(words.getFirst());
        }
        return results;
    }

    /** The texts come in the order of apps.lua's FIELDS, and then each list after its length. */
    private static void describe(Match match, List<String> out) {
        Application app = match.app();
        out.addAll(List.of(app.id(), match.name(), match.markup(), app.icon(), app.translated("GenericName")));
        out.addAll(List.of(app.translated("Comment"), app.text("Exec"), app.path(), match.action()));
        out.addAll(List.of(Integer.toString(match.uses()), Boolean.toString(app.flag("Terminal"))));
        List<String> actions = app.list("Actions");
        for (List<String> list : List.of(
                app.list("Keywords"),
                app.list("Categories"),
                actions,
                actions.stream().map(app::actionName).toList())) {
            out.add(Integer.toString(list.size()));
            out.addAll(list);
        }
    }
}
