package dev.livery.icons.internal.raster;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Leaves an SVG only references that stay inside it, lead somewhere, and end. */
final class SvgReferences {
    private static final int MAX_EMBEDDED_PIXELS = Limits.SIDE * Limits.SIDE;

    private final Map<String, SvgElement> byId = new HashMap<>();
    private final Set<SvgElement> path = new HashSet<>();
    private int visits;
    private long embeddedPixels;

    private SvgReferences() {}

    static SvgReferences confine(SvgElement root) {
        SvgReferences references = new SvgReferences();
        root.walk(references::index);
        root.walk(references::dropOutsiders);
        references.follow(root);
        return references;
    }

    List<SvgElement> targets(SvgElement element) {
        List<SvgElement> targets = new ArrayList<>();
        element.attributes.forEach(
                (name, value) -> Optional.ofNullable(target(name, value)).ifPresent(targets::add));
        return targets;
    }

    /** The first element keeps a repeated id, as in librsvg; jsvg would refuse the file. */
    private void index(SvgElement element) {
        if (element.get("id").isEmpty() || byId.putIfAbsent(element.get("id"), element) != null) {
            element.attributes.remove("id");
        }
    }

    private void dropOutsiders(SvgElement element) {
        String href = element.get("href");
        if (element.name.equals("image")) {
            element.attributes.compute("href", (name, old) -> embeddedImage(href));
        } else if (target("href", href) == null) {
            element.attributes.remove("href");
        }
        element.attributes.replaceAll((name, value) -> {
            if (!value.toLowerCase(Locale.ROOT).contains("url(") || name.equals("id") || name.equals("href")) {
                return value;
            }
            SvgElement target = target(name, value);
            return target != null ? "url(#" + target.get("id") + ")" : fallback(value);
        });
    }

    /** Returns what stands in for {@code url(...)}: a paint may name a colour after it. */
    private static String fallback(String value) {
        String after = value.substring(value.indexOf(')') + 1).strip();
        return after.isEmpty() || after.toLowerCase(Locale.ROOT).contains("url(") ? "none" : after;
    }

    /** Returns embedded pixels as a plain PNG of checked size, and null for any other image. */
    private @Nullable String embeddedImage(String href) {
        int data = href.indexOf(";base64,");
        if (!href.startsWith("data:") || data < 0 || href.startsWith("data:image/svg")) {
            return null;
        }
        Pixels pixels;
        try {
            pixels = ImageFiles.read(Base64.getMimeDecoder().decode(href.substring(data + ";base64,".length())));
        } catch (IllegalArgumentException | ArtworkException e) {
            throw new ArtworkException("an image inside the SVG cannot be read: " + e.getMessage(), e);
        }
        embeddedPixels += pixels.argb().length;
        if (embeddedPixels > MAX_EMBEDDED_PIXELS) {
            throw new ArtworkException("the images inside the SVG have more than " + MAX_EMBEDDED_PIXELS + " pixels");
        }
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(ImageFiles.toPng(pixels));
    }

    /** Walks the SVG as drawing would, to count the work and to cut loops. */
    private void follow(SvgElement element) {
        if (++visits > Limits.ELEMENTS) {
            throw new ArtworkException("the SVG's references come to more than " + Limits.ELEMENTS + " elements");
        }
        if (path.size() >= Limits.DEPTH) {
            throw new ArtworkException("the SVG's references are nested more than " + Limits.DEPTH + " deep");
        }
        path.add(element);
        element.attributes.entrySet().removeIf(attribute -> {
            SvgElement target = target(attribute.getKey(), attribute.getValue());
            boolean loops = target != null && path.contains(target);
            if (target != null && !loops) {
                follow(target);
            }
            return loops;
        });
        element.children.removeIf(path::contains);
        element.children.forEach(this::follow);
        path.remove(element);
    }

    private @Nullable SvgElement target(String attribute, String value) {
        String address = "";
        if (attribute.equals("href")) {
            address = value;
        } else if (value.regionMatches(true, 0, "url(", 0, 4) && value.indexOf(')') > 0) {
            address = value.substring(4, value.indexOf(')'))
                    .replace("\"", "")
                    .replace("'", "")
                    .strip();
        }
        return address.startsWith("#") ? byId.get(address.substring(1)) : null;
    }
}
