package dev.livery.icons.internal.raster;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Replaces each {@code switch}, which jsvg does not know, with a group of the child that applies. */
final class SvgSwitches {
    private static final Set<String> DRAWN = Set.of(
            "a",
            "circle",
            "ellipse",
            "g",
            "image",
            "line",
            "path",
            "polygon",
            "polyline",
            "rect",
            "svg",
            "switch",
            "text",
            "use");

    /** The features that librsvg claims. It has no extensions. */
    private static final Pattern FEATURE = Pattern.compile("org\\.w3c\\.svg\\.static|"
            + "http://www\\.w3\\.org/TR/SVG11/feature#(?:Basic(?:Filter|GraphicsAttribute|PaintAttribute|Structure|Text)"
            + "|ConditionalProcessing|ContainerAttribute|Filter|Gradient|Image|Marker|Mask|OpacityAttribute|Pattern"
            + "|SVG|SVG-static|Shape|Structure|Style|View)");

    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern COMMA = Pattern.compile("\\s*,\\s*");

    private SvgSwitches() {}

    static void resolve(SvgElement root, Locale user) {
        root.walk(parent ->
                parent.children.replaceAll(child -> child.name.equals("switch") ? group(child, user) : child));
    }

    private static SvgElement group(SvgElement choice, Locale user) {
        SvgElement group = new SvgElement("g");
        group.attributes.putAll(choice.attributes);
        // The other children may still be referred to.
        SvgElement others = new SvgElement("defs");
        for (SvgElement child : choice.children) {
            boolean chosen = group.children.isEmpty() && DRAWN.contains(child.name) && applies(child, user);
            (chosen ? group : others).children.add(child);
        }
        if (!others.children.isEmpty()) {
            group.children.add(others);
        }
        return group;
    }

    private static boolean applies(SvgElement element, Locale user) {
        String features = element.get("requiredFeatures");
        String languages = element.attributes.get("systemLanguage");
        return element.get("requiredExtensions").isEmpty()
                && (features.isEmpty() || BLANKS.splitAsStream(features).allMatch(FEATURE.asMatchPredicate()))
                && (languages == null || COMMA.splitAsStream(languages).anyMatch(tag -> isSpokenBy(user, tag)));
    }

    private static boolean isSpokenBy(Locale user, String tag) {
        String language = Locale.forLanguageTag(tag).getLanguage();
        return !language.isEmpty() && language.equals(user.getLanguage());
    }
}
