package dev.livery.icons.internal.raster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Settles the cascade into attributes, so that later steps see each element's paint and references in one place. */
final class SvgStyles {
    /** Attributes that are no CSS properties. Editors leave some of them in styles, where they mean nothing. */
    private static final Set<String> NOT_PROPERTIES =
            Set.of("id", "class", "style", "href", "xmlns", "d", "x", "y", "width", "height", "offset");

    private final List<Css.Rule> rules;
    private long appliedCharacters;

    private SvgStyles(List<Css.Rule> rules) {
        this.rules = rules;
    }

    static void inline(SvgElement root) {
        StringBuilder sheet = new StringBuilder();
        root.walk(element -> {
            if (element.name.equals("style")) {
                element.children.forEach(run -> sheet.append(run.text).append('\n'));
            }
        });
        root.walk(new SvgStyles(Css.rules(sheet.toString()))::cascade);
    }

    private void cascade(SvgElement element) {
        element.children.removeIf(child -> child.name.equals("style"));
        Set<String> traits = new HashSet<>(List.of(element.name, "#" + element.get("id")));
        element.classes().forEach(name -> traits.add("." + name));

        List<Css.Declaration> declarations = new ArrayList<>();
        for (Css.Rule rule : rules) {
            if (traits.containsAll(rule.selector())) {
                rule.declarations().forEach(this::count);
                declarations.addAll(rule.declarations());
            }
        }
        declarations.addAll(Css.declarations(element.get("style")));
        declarations.sort(Comparator.comparing(Css.Declaration::important));
        element.attributes.remove("style");
        for (Css.Declaration declaration : declarations) {
            if (!NOT_PROPERTIES.contains(declaration.name())) {
                element.attributes.put(declaration.name(), declaration.value());
            }
        }
    }

    private void count(Css.Declaration declaration) {
        appliedCharacters += declaration.name().length() + declaration.value().length();
        if (appliedCharacters > Limits.EXPANDED_CHARACTERS) {
            throw new ArtworkException(
                    "the SVG's styles come to more than " + Limits.EXPANDED_CHARACTERS + " characters");
        }
    }
}
