package dev.livery.bar.internal.compositor;

import dev.livery.bar.internal.compositor.model.Scope;
import dev.livery.bar.internal.compositor.model.Toplevel;
import dev.livery.bar.internal.compositor.model.Workspace;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.Glob;
import dev.livery.bar.internal.format.Markup;
import dev.livery.bar.internal.format.Rewrites;
import dev.livery.bar.internal.format.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out what the tags of a workspaces widget say. */
public final class Tags {
    private static final int MAX_GLYPHS = 64;

    private final Fields spec;
    private final Scope scope;
    private final boolean named;

    private Tags(Fields spec, Scope scope) {
        this.spec = spec;
        this.scope = scope;
        named = TagPlaces.showsNames(spec);
    }

    public static List<Tag> of(Fields spec, Scope scope) {
        return TagPlaces.of(spec, scope).stream()
                .map(new Tags(spec, scope)::tag)
                .toList();
    }

    private Tag tag(TagPlaces.Place place) {
        List<Workspace> sharing = place.sharing();
        Workspace first = sharing.getFirst();
        List<String> classes = new ArrayList<>();
        addIf(classes, "urgent", sharing, Workspace::urgent);
        boolean byKeyboard = spec.text("focus", "output").equals("keyboard");
        addIf(classes, "focused", sharing, each -> byKeyboard ? scope.hasKeyboard(each) : scope.isFocused(each));
        addIf(classes, "occupied", sharing, Workspace::occupied);
        String state = classes.isEmpty() ? "unfocused" : classes.getFirst();
        String spoken = "Workspace " + first.name() + (classes.isEmpty() ? "" : ", " + String.join(", ", classes));
        addIf(classes, "visible", sharing, Workspace::shown);
        addIf(classes, "named", sharing, each -> !each.name().equals(Integer.toString(each.number())));
        if (place.persistent()) {
            classes.add("persistent");
        }
        if (place.elsewhere()) {
            classes.add("elsewhere");
        }
        List<Tag.Client> clients = clients(sharing);
        String id = first.number() == 0 ? first.name() : Integer.toString(first.number());
        UnaryOperator<String> asText = spec.flag("markup", false) ? Markup::escape : UnaryOperator.identity();
        String text = Template.fill(
                Template.choose(spec.map("format_states"), state, spec.text("format", "{label}")),
                name -> switch (name) {
                    case "id" -> asText.apply(id);
                    case "name" -> asText.apply(first.name());
                    case "short_name" -> asText.apply(first.name().replaceFirst("^[0-9]+: *(?=.)", ""));
                    case "output" -> first.output();
                    case "label" -> label(first.number(), state).orElse(asText.apply(named ? first.name() : id));
                    case "icon" ->
                        spec.has("icon_order")
                                ? iconInOrder(id, sharing, classes).orElse(asText.apply(first.name()))
                                : icon(id, first.name(), state);
                    case "windows" -> glyphs(sharing);
                    case "state" -> state;
                    case "clients" ->
                        usesGlyphs()
                                ? clients.stream()
                                        .map(client -> " " + client.mark())
                                        .collect(Collectors.joining())
                                : "";
                    default -> "";
                });
        return new Tag(
                first,
                Template.turned(Markup.plain(text), spec.number("angle", 0)),
                spoken,
                classes,
                spec.flag("show_clients", false) ? clients : List.of());
    }

    private static void addIf(List<String> classes, String name, List<Workspace> sharing, Predicate<Workspace> holds) {
        if (sharing.stream().anyMatch(holds)) {
            classes.add(name);
        }
    }

    private Optional<String> label(int number, String state) {
        Map<String, List<String>> byState = spec.lists("state_labels");
        return Stream.of(
                        byState.getOrDefault(state, List.of()),
                        byState.getOrDefault("default", List.of()),
                        spec.list("labels"))
                .filter(labels -> number > 0 && number <= labels.size())
                .map(labels -> labels.get(number - 1))
                .findFirst();
    }

    private String icon(String id, String name, String state) {
        Map<String, String> icons = spec.map("format_icons");
        return Stream.of(id + "." + state, name + "." + state, state, id, name, "default")
                .flatMap(key -> Stream.ofNullable(icons.get(key)))
                .findFirst()
                .orElse("");
    }

    /** Tries the states that {@code icon_order} lists, with the word {@code name} for the workspace's own icon. */
    private Optional<String> iconInOrder(String id, List<Workspace> sharing, List<String> states) {
        String name = sharing.getFirst().name();
        List<String> keys = new ArrayList<>();
        states.forEach(state -> keys.addAll(List.of(id + "." + state, name + "." + state)));
        for (String key : spec.list("icon_order")) {
            if (key.equals("name")) {
                keys.addAll(List.of(name, name.substring(name.indexOf(':') + 1), id));
            } else if (states.contains(key)
                    || (key.equals("empty") && windowsOn(sharing).findAny().isEmpty())) {
                keys.add(key);
            }
        }
        keys.add("default");
        return keys.stream()
                .flatMap(key -> Stream.ofNullable(spec.map("format_icons").get(key)))
                .findFirst();
    }

    /** A rule whose icon is empty leaves its windows out. */
    private String glyphs(List<Workspace> sharing) {
        return windowsOn(sharing)
                .limit(MAX_GLYPHS)
                .map(window -> ruleFor(window).orElse(spec.text("clients_glyph_fallback", "")))
                .filter(glyph -> !glyph.isEmpty())
                .collect(Collectors.joining(spec.text("clients_separator", " ")));
    }

    private Stream<Toplevel> windowsOn(List<Workspace> sharing) {
        return scope.snapshot().windows().stream()
                .filter(window -> sharing.stream()
                        .anyMatch(each -> each.exists() && each.key().equals(window.workspace())));
    }

    private Optional<String> ruleFor(Toplevel window) {
        return spec.tables("clients_rules").reversed().stream()
                .filter(rule -> Glob.matches(rule.text("class", "*"), window.appId())
                        && Glob.matches(rule.text("title", "*"), window.title())
                        && Rewrites.occurs(rule.text("class_regex", ""), window.appId())
                        && Rewrites.occurs(rule.text("title_regex", ""), window.title()))
                .map(rule -> rule.text("icon", ""))
                .findFirst();
    }

    private boolean usesGlyphs() {
        return spec.flag("clients_use_glyphs", false);
    }

    private List<Tag.Client> clients(List<Workspace> sharing) {
        return windowsOn(sharing)
                .limit(spec.whole("clients_max_items", 4, 1, 16))
                .map(window -> new Tag.Client(window.appId(), mark(window), window.focused()))
                .toList();
    }

    private String mark(Toplevel window) {
        String icon = ruleFor(window).orElse("");
        String letter = window.appId().isBlank()
                ? "?"
                : Character.toString(window.appId().strip().codePointAt(0));
        return !usesGlyphs() || !icon.isEmpty()
                ? icon
                : Optional.of(spec.text("clients_glyph_fallback", ""))
                        .filter(glyph -> !glyph.isEmpty())
                        .orElse(letter);
    }
}
