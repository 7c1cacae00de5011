package dev.livery.theme.linux.css;

import dev.livery.theme.linux.store.Session;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A theme with the user's sheets over it. Names are looked up late, so the last definition also reaches the uses before
 * it. Each method gives null for a colour that is not there, and reports one that is damaged.
 */
public final class Styles {
    // A sheet of a higher priority wins, however specific the other's selector is.
    static final int LIBADWAITA = 0;
    public static final int THEME = 1;
    public static final int USER_GTK3 = 2;
    public static final int USER_GTK4 = 3;

    private static final int MAX_CHECKED_COLORS = 500;

    final boolean dark;

    /** An ordinary window. */
    public final Widget window = Widget.root("window", ".background");

    private final Session session;
    private final SheetLoader loader;
    private boolean gtk4Theme;
    private @Nullable Map<String, Declaration> libadwaita;

    /** Starts with no sheet; {@code dark} is what {@code prefers-color-scheme} says. */
    public Styles(Session session, boolean dark) {
        this.session = session;
        this.dark = dark;
        this.loader = new SheetLoader(session, dark);
    }

    public void addTheme(File file) {
        gtk4Theme = file.getParentFile().getName().startsWith("gtk-4");
        loader.loadTheme(file);
    }

    public boolean hasGtk4Theme() {
        return gtk4Theme;
    }

    public void addBuiltInTheme(boolean highContrast, boolean darkVariant) {
        loader.load(BuiltInSheets.gtk(highContrast, darkVariant, THEME));
    }

    public void add(File file, int priority) {
        loader.load(file, priority);
    }

    /** Tells whether a sheet has an {@code @media} block, so that the other scheme may give other colours. */
    public boolean asksForScheme() {
        return loader.asksForScheme;
    }

    /** Returns what GTK's {@code lookup_color} does. */
    public @Nullable SheetColor named(String name) {
        return loader.colors.containsKey(name) ? evaluate(window, "@" + name) : null;
    }

    /** Returns a custom property of the window, such as {@code --accent-bg-color}. */
    public @Nullable SheetColor variable(String name) {
        return variable(name, window) != null ? evaluate(window, name) : null;
    }

    public @Nullable SheetColor text(Widget widget) {
        return evaluate(widget, "color");
    }

    /** Returns the text colour only if a rule gives it to the widget itself. */
    public @Nullable SheetColor ownText(Widget widget) {
        for (Rule rule : rulesFor(widget)) {
            if (rule.get("color") != null) {
                return text(widget);
            }
        }
        return null;
    }

    public Box box(Widget widget) {
        return new Box(rulesFor(widget));
    }

    /** Returns what the widget paints in its middle, which may be translucent. */
    public @Nullable SheetColor background(Widget widget) {
        return evaluate(widget, "background");
    }

    public @Nullable SheetColor border(Widget widget) {
        return evaluate(widget, "border-color");
    }

    /** Reports the damaged colours of the user's sheets, also those that nothing asks for. */
    public void checkUserColors() {
        int checked = 0;
        for (Declaration definition : loader.colors.values()) {
            if (definition.sheet().priority() > THEME && checked++ < MAX_CHECKED_COLORS) {
                evaluate(window, definition.name());
            }
        }
    }

    /** Returns a colour's last definition. The user's sheets may lean on the names that libadwaita brings. */
    @Nullable
    Declaration definition(String name, boolean orLibadwaitas) {
        Declaration definition = loader.colors.get(name);
        return definition == null && orLibadwaitas ? libadwaita().get(name) : definition;
    }

    boolean isLibadwaitas(String name) {
        return libadwaita().containsKey(name);
    }

    @Nullable
    Declaration variable(String name, @Nullable Widget start) {
        for (Widget widget = start; widget != null; widget = widget.parent) {
            List<Rule> rules = rulesFor(widget);
            for (int i = rules.size() - 1; i >= 0; i--) {
                Declaration declaration = rules.get(i).get(name);
                if (declaration != null) {
                    return declaration;
                }
            }
        }
        return null;
    }

    /** Returns the rules that match, weakest first. */
    List<Rule> rulesFor(Widget widget) {
        if (widget.rules != null) {
            return widget.rules;
        }
        List<Rule> matching = new ArrayList<>();
        long[] ranks = new long[loader.rules.size()];
        for (int i = 0; i < ranks.length; i++) {
            Rule rule = loader.rules.get(i);
            int specificity = rule.specificityFor(widget);
            if (specificity >= 0) {
                long rank = (long) rule.sheet.priority() << 32 | specificity;
                int place = matching.size();
                for (; place > 0 && ranks[place - 1] > rank; place--) {
                    ranks[place] = ranks[place - 1];
                }
                ranks[place] = rank;
                matching.add(place, rule);
            }
        }
        widget.rules = matching;
        return matching;
    }

    void report(String origin, CssException problem) {
        if (!"".equals(problem.getMessage())) {
            session.report(origin + ": " + problem.getMessage());
        }
    }

    private @Nullable SheetColor evaluate(Widget widget, String what) {
        Evaluation evaluation = new Evaluation(this, widget);
        try {
            Color color = compute(evaluation, what);
            Declaration source = evaluation.source;
            return color == null || source == null
                    ? null
                    : new SheetColor(color.toRgba(), source.sheet().priority(), source.origin());
        } catch (CssException e) {
            // Without an origin, each definition of the name has been reported already.
            if (e.origin != null) {
                report(e.origin, e);
            }
            return null;
        }
    }

    private static @Nullable Color compute(Evaluation evaluation, String what) {
        if (what.startsWith("@")) {
            return evaluation.named(what.substring(1));
        } else if (what.startsWith("--")) {
            return evaluation.variable(what);
        } else if (what.equals("color")) {
            return evaluation.text();
        } else if (!what.equals("background")) {
            return evaluation.property(what);
        }
        Color image = evaluation.property("background-image");
        Color color = image != null && image.alpha() >= 1 ? null : evaluation.property("background-color");
        return image == null ? color : color == null ? image : image.over(color);
    }

    private Map<String, Declaration> libadwaita() {
        if (libadwaita == null) {
            SheetLoader defaults = new SheetLoader(session, dark);
            defaults.load(BuiltInSheets.libadwaita(dark));
            libadwaita = defaults.colors;
        }
        return libadwaita;
    }
}
