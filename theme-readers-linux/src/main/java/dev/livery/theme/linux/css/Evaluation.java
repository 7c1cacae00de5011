package dev.livery.theme.linux.css;

import dev.livery.base.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out one colour through names, custom properties and inheritance, and notes the declaration that decided it. */
final class Evaluation {
    private static final int MAX_DEPTH = 256;
    private static final int MAX_CHARACTERS = 1 << 16;

    /** Charged for each declaration besides its text, so that empty ones are limited too. */
    private static final int MIN_COST = 16;

    private final Styles styles;
    private final List<Declaration> open = new ArrayList<>();
    private @Nullable Widget widget;
    private boolean inColorProperty;
    private int depth;
    private int characters;

    /** The first declaration of the highest priority that the colour draws on. */
    @Nullable
    Declaration source;

    Evaluation(Styles styles, Widget widget) {
        this.styles = styles;
        this.widget = widget;
    }

    /** Returns the colour that {@code @name} stands for. */
    Color named(String name) {
        Declaration definition = styles.definition(name, mayUseLibadwaita());
        for (; definition != null; definition = definition.previous()) {
            Color color = evaluate(definition, "color");
            if (color != null) {
                return color;
            }
        }
        throw CssException.unusable(Text.excerpt("@" + name) + " has no usable definition");
    }

    /** Returns the colour of a property of the widget, or null if no rule sets it. */
    @Nullable
    Color property(String property) {
        List<Rule> rules = widget == null ? List.of() : styles.rulesFor(widget);
        for (int i = rules.size() - 1; i >= 0; i--) {
            for (Declaration next = rules.get(i).get(property); next != null; next = next.previous()) {
                Color color = evaluate(next, property);
                if (color != null) {
                    return color;
                }
            }
        }
        return null;
    }

    /** Returns the widget's text colour, which may be inherited, or null if no rule sets it. */
    @Nullable
    Color text() {
        return textOf(widget);
    }

    Color currentColor() {
        // In the color property itself, currentColor is the parent's.
        Color color = textOf(inColorProperty && widget != null ? widget.parent : widget);
        return color != null ? color : Color.rgb(styles.dark ? 0xffffff : 0);
    }

    /** Returns the colour in a custom property, or null if it is unset. */
    @Nullable
    Color variable(String name) {
        Declaration declaration = styles.variable(name, widget);
        return declaration == null ? null : evaluate(declaration, "color");
    }

    /** Blends as the GTK does for which the value being read was written. */
    Color mix(Color first, Color second, double share) {
        int priority = open.get(open.size() - 1).sheet().priority();
        boolean gtk4 = priority == Styles.THEME ? styles.hasGtk4Theme() : priority != Styles.USER_GTK3;
        return gtk4 ? first.mix(second, share) : first.mixChannels(second, share);
    }

    void descend() {
        if (depth == MAX_DEPTH) {
            throw CssException.unusable("names and functions nest more than " + MAX_DEPTH + " deep");
        }
        depth++;
    }

    void ascend() {
        depth--;
    }

    private @Nullable Color textOf(@Nullable Widget start) {
        Widget asked = widget;
        boolean wasInColor = inColorProperty;
        List<Declaration> outer = new ArrayList<>(open);
        try {
            // One declaration may rightly serve a widget and its parent in turn.
            open.clear();
            inColorProperty = true;
            for (widget = start; widget != null; widget = widget.parent) {
                Color color = property("color");
                if (color != null) {
                    return color;
                }
            }
            return null;
        } finally {
            widget = asked;
            inColorProperty = wasInColor;
            open.addAll(outer);
        }
    }

    /** Returns null, with a diagnostic, for a value that GTK would not have loaded. */
    private @Nullable Color evaluate(Declaration declaration, String property) {
        Declaration sourceBefore = source;
        enter(declaration);
        try {
            String value = substitute(declaration.value());
            if (!declaration.name().startsWith("@") && isKeyword(value)) {
                return byKeyword(value, property);
            }
            ColorParser parser = new ColorParser(value, this);
            Color color =
                    property.equals("color") ? parser.color() : new Paint(parser).read(declaration.name(), property);
            parser.in.expectEnd();
            return color;
        } catch (CssException e) {
            if (e.isSyntax) {
                styles.report(declaration.origin(), e);
                source = sourceBefore;
                return null;
            }
            e.origin = e.origin == null ? declaration.origin() : e.origin;
            throw e;
        } finally {
            leave();
        }
    }

    private static boolean isKeyword(String value) {
        return value.equals("inherit") || value.equals("unset") || value.equals("initial");
    }

    private Color byKeyword(String keyword, String property) {
        if (!property.startsWith("background")) {
            return currentColor();
        }
        Widget asked = widget;
        try {
            widget = asked != null && keyword.equals("inherit") ? asked.parent : null;
            Declaration inheriting = open.remove(open.size() - 1);
            try {
                Color color = property(property);
                return color != null ? color : Color.TRANSPARENT;
            } finally {
                open.add(inheriting);
            }
        } finally {
            widget = asked;
        }
    }

    private String substitute(String value) {
        int start = value.indexOf("var(");
        if (start < 0) {
            return value;
        }
        StringBuilder result = new StringBuilder();
        ValueReader in = new ValueReader(value);
        for (; start >= 0; start = value.indexOf("var(", in.at)) {
            result.append(value, in.at, start);
            in.at = start + "var(".length();
            String name = in.name();
            String fallback = in.take(',') ? in.arguments() : null;
            if (fallback == null) {
                in.expect(')');
            }
            result.append(expand(name, fallback));
        }
        return result.append(value, in.at, value.length()).toString();
    }

    private String expand(String name, @Nullable String fallback) {
        Declaration declaration = styles.variable(name, widget);
        if (declaration != null) {
            enter(declaration);
            try {
                return substitute(declaration.value());
            } finally {
                leave();
            }
        }
        // libadwaita gives each of its named colours as a custom property too.
        String colorName = name.startsWith("--") ? name.substring(2).replace('-', '_') : name;
        if (styles.isLibadwaitas(colorName) && mayUseLibadwaita()) {
            return "@" + colorName;
        }
        if (fallback == null) {
            throw CssException.unusable(Text.excerpt(name) + " is not defined");
        }
        charge(fallback);
        descend();
        try {
            return substitute(fallback);
        } finally {
            ascend();
        }
    }

    private boolean mayUseLibadwaita() {
        return !open.isEmpty() && open.get(open.size() - 1).sheet().priority() != Styles.THEME;
    }

    @SuppressWarnings("ReferenceEquality") // Two declarations with the same text are still two.
    private void enter(Declaration declaration) {
        for (Declaration outer : open) {
            if (outer == declaration) {
                throw CssException.unusable("the definition of " + declaration.name() + " is circular");
            }
        }
        try {
            charge(declaration.value());
            descend();
        } catch (CssException e) {
            e.origin = (open.isEmpty() ? declaration : open.get(0)).origin();
            throw e;
        }
        open.add(declaration);
        if (source == null || declaration.sheet().priority() > source.sheet().priority()) {
            source = declaration;
        }
    }

    private void leave() {
        open.remove(open.size() - 1);
        ascend();
    }

    private void charge(String text) {
        characters += text.length() + MIN_COST;
        if (characters > MAX_CHARACTERS) {
            throw CssException.unusable("the colour expands to more than " + MAX_CHARACTERS + " characters");
        }
    }
}
