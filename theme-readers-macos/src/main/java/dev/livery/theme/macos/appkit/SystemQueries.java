package dev.livery.theme.macos.appkit;

import com.sun.jna.Pointer;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import dev.livery.theme.macos.model.Facts;
import dev.livery.theme.macos.model.SystemColor;
import dev.livery.theme.macos.model.SystemFont;
import dev.livery.theme.spi.ReadRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks AppKit for raw values. A call that fails costs only its value. */
public final class SystemQueries {
    private static final String AQUA = "NSAppearanceNameAqua";
    private static final String DARK_AQUA = "NSAppearanceNameDarkAqua";

    private final Facts facts = new Facts();
    private final Consumer<String> problems;

    private SystemQueries(Consumer<String> problems) {
        this.problems = problems;
    }

    /** Reads what the mode depends on. */
    public static Facts appearance(ReadRequest request) {
        SystemQueries queries = new SystemQueries(request::report);
        try (ObjC.Pool pool = ObjC.pool()) {
            queries.read(Facts.INTERFACE_STYLE, () -> userDefault(Facts.INTERFACE_STYLE));
        }
        queries.facts.putAll(MainThreadFacts.read(request));
        return queries.facts;
    }

    public static Facts everything(ReadRequest request) {
        SystemQueries queries = new SystemQueries(request::report);
        queries.facts.putAll(appearance(request));
        try (ObjC.Pool pool = ObjC.pool()) {
            for (String key : List.of(
                    "AppleInterfaceStyleSwitchesAutomatically",
                    Facts.ACCENT_NUMBER,
                    "AppleHighlightColor",
                    Facts.SHOW_SCROLL_BARS)) {
                queries.read(key, () -> userDefault(key));
            }
            for (String flag : List.of(Facts.INCREASE_CONTRAST, Facts.REDUCE_MOTION, Facts.REDUCE_TRANSPARENCY)) {
                queries.read(flag, () -> ObjC.flag(workspace(), flag));
            }
            queries.read(Facts.SYSTEM_FONT_SIZE, () -> ObjC.send(Double.class, ObjC.type("NSFont"), "systemFontSize"));
            SystemFont.ALL.forEach(font -> queries.read(font.name(), () -> font(font)));
            queries.colors(ColorMode.LIGHT, AQUA);
            queries.colors(ColorMode.DARK, DARK_AQUA);
        }
        return queries.facts;
    }

    /** No request outlives the wait for this thread, so its problems are kept among the values. */
    static Facts onMainThread() {
        List<String> problems = new ArrayList<>();
        SystemQueries queries = new SystemQueries(problems::add);
        queries.read(
                Facts.SCROLLER_STYLE, () -> ObjC.send(Long.class, ObjC.type("NSScroller"), "preferredScrollerStyle"));
        Pointer application = MainThread.application();
        if (application != null) {
            queries.read(Facts.FORCED_APPEARANCE, () -> lightOrDark(ObjC.objectOrNil(application, "appearance")));
            queries.read(
                    Facts.EFFECTIVE_APPEARANCE, () -> lightOrDark(ObjC.object(application, "effectiveAppearance")));
        }
        return queries.facts.put("problems on the main thread", problems.isEmpty() ? null : problems);
    }

    static Pointer workspace() {
        return ObjC.object(ObjC.type("NSWorkspace"), "sharedWorkspace");
    }

    private void read(String name, Supplier<@Nullable Object> call) {
        try {
            facts.put(name, call.get());
        } catch (IllegalStateException e) {
            problems.accept(name + ": " + e.getMessage());
        }
    }

    private void colors(ColorMode mode, String appearanceName) {
        try {
            Pointer appearance =
                    ObjC.object(ObjC.type("NSAppearance"), "appearanceNamed:", ObjC.constant(appearanceName));
            // A semantic colour takes its value when it is converted, from this thread's drawing appearance.
            Block.pass(appearance, "performAsCurrentDrawingAppearance:", () -> {
                for (SystemColor color : SystemColor.ALL) {
                    read(Facts.colorName(color.selector(), mode), () -> color(color.selector()));
                }
            });
        } catch (IllegalStateException e) {
            problems.accept("the colours of " + appearanceName + ": " + e.getMessage());
        }
    }

    private static @Nullable Rgba color(String selector) {
        Pointer color = ObjC.object(ObjC.type("NSColor"), selector);
        if (selector.equals(SystemColor.ALTERNATING)) {
            if (ObjC.send(Long.class, color, "count") < 2) {
                return null;
            }
            color = ObjC.object(color, "objectAtIndex:", 1L);
        }
        Pointer srgb =
                ObjC.object(color, "colorUsingColorSpace:", ObjC.object(ObjC.type("NSColorSpace"), "sRGBColorSpace"));
        return new Rgba(
                channel(srgb, "redComponent"),
                channel(srgb, "greenComponent"),
                channel(srgb, "blueComponent"),
                channel(srgb, "alphaComponent"));
    }

    private static int channel(Pointer color, String selector) {
        return (int) Math.max(0, Math.min(Math.round(ObjC.send(Double.class, color, selector) * 255), 255));
    }

    private static Facts.Font font(SystemFont use) {
        Pointer font = use.selector().endsWith(":weight:")
                ? ObjC.object(ObjC.type("NSFont"), use.selector(), use.askedSize(), 0.0)
                : ObjC.object(ObjC.type("NSFont"), use.selector(), use.askedSize());
        Pointer traits = ObjC.objectOrNil(
                ObjC.object(font, "fontDescriptor"), "objectForKey:", ObjC.constant("NSFontTraitsAttribute"));
        Pointer weight =
                traits == null ? null : ObjC.objectOrNil(traits, "objectForKey:", ObjC.constant("NSFontWeightTrait"));
        return new Facts.Font(
                ObjC.text(ObjC.object(font, "familyName")),
                ObjC.send(Double.class, font, "pointSize"),
                weight == null ? null : ObjC.send(Double.class, weight, "doubleValue"));
    }

    private static String userDefault(String key) {
        Pointer defaults = ObjC.object(ObjC.type("NSUserDefaults"), "standardUserDefaults");
        // This gives a number as text too.
        Pointer value = ObjC.objectOrNil(defaults, "stringForKey:", ObjC.string(key));
        return value == null ? Facts.UNSET : ObjC.text(value);
    }

    private static @Nullable String lightOrDark(@Nullable Pointer appearance) {
        if (appearance == null) {
            return null;
        }
        Pointer[] names = {ObjC.constant(AQUA), ObjC.constant(DARK_AQUA)};
        Pointer array = ObjC.object(ObjC.type("NSArray"), "arrayWithObjects:count:", names, 2L);
        return ObjC.text(ObjC.object(appearance, "bestMatchFromAppearancesWithNames:", array));
    }
}
