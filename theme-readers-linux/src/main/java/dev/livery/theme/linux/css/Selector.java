package dev.livery.theme.linux.css;

import org.jspecify.annotations.Nullable;

/**
 * A selector that can match one of the widgets that Livery asks about. Their names, classes and states are few, so each
 * is a bit, and a selector that needs any other is dropped at that word.
 */
final class Selector {
    private static final String[] TRAITS = {
        ":root",
        ":backdrop",
        ":disabled",
        ":hover",
        ":active",
        ":focus",
        ":link",
        ":visited",
        "window",
        "box",
        "label",
        "button",
        "entry",
        "headerbar",
        "tooltip",
        "menu",
        "menuitem",
        "popover",
        "link",
        "progressbar",
        "trough",
        "progress",
        ".background",
        ".csd",
        ".popup",
        ".titlebar",
        ".title",
        ".text-button",
        ".suggested-action",
        ".horizontal",
        ".left"
    };

    static final long ROOT = 1;

    /** The states that GTK hands down to a widget's children. */
    static final long INHERITED = 2 | 4;

    private static final int MAX_PARTS = 16;
    private static final int SLOTS = 128;
    private static final int[] HASHES = new int[SLOTS];
    private static final int[] INDEXES = new int[SLOTS];

    // What a name, a class or state, and an id add to a selector's specificity.
    private static final int NAME = 1;
    private static final int CLASS = 1 << 10;
    private static final int ID = 1 << 20;

    static {
        for (int i = 0; i < TRAITS.length; i++) {
            int slot = slot(TRAITS[i].hashCode());
            HASHES[slot] = TRAITS[i].hashCode();
            INDEXES[slot] = i;
        }
    }

    private final @Nullable Selector ancestor;
    private final boolean isChild;
    private long required;
    private long forbidden;
    int specificity;

    private Selector(@Nullable Selector ancestor, boolean isChild) {
        this.ancestor = ancestor;
        this.isChild = isChild;
        specificity = ancestor == null ? 0 : ancestor.specificity;
    }

    static long traits(String... names) {
        long traits = 0;
        for (String name : names) {
            int slot = slot(name.hashCode());
            if (!TRAITS[INDEXES[slot]].equals(name)) {
                throw new IllegalArgumentException(name + " is missing from Selector.TRAITS");
            }
            traits |= 1L << INDEXES[slot];
        }
        return traits;
    }

    /** Reads one selector of a list, up to its comma or brace. Returns null if it can never match. */
    static @Nullable Selector parse(Scanner in) {
        Selector selector = null;
        boolean isChild = false;
        for (int parts = 0; parts < MAX_PARTS; parts++) {
            selector = new Selector(selector, isChild);
            if (!selector.readCompound(in)) {
                break;
            }
            int next = in.skipBlanks();
            if (next == ',' || next == '{') {
                return selector;
            }
            isChild = next == '>';
            if (isChild) {
                in.at++;
                in.skipBlanks();
            }
        }
        skipRest(in);
        return null;
    }

    boolean matches(Widget widget) {
        if ((widget.traits & required) != required || (widget.traits & forbidden) != 0) {
            return false;
        }
        if (ancestor == null) {
            return true;
        }
        for (Widget above = widget.parent; above != null; above = isChild ? null : above.parent) {
            if (ancestor.matches(above)) {
                return true;
            }
        }
        return false;
    }

    private boolean readCompound(Scanner in) {
        int start = in.at;
        if (in.peek() == '*') {
            in.at++;
        }
        for (int next = in.peek(); next == '.' || next == ':' || Scanner.isNamePart(next); next = in.peek()) {
            int from = in.at;
            long trait = readTrait(in);
            if (trait != 0) {
                required |= trait;
            } else if (next != ':' || in.peek() != '(' || !readFunction(in, from)) {
                return false;
            }
        }
        return in.at > start;
    }

    /** Reads {@code :not(...)} or {@code :dir(ltr)}. On failure the scanner stands before the parenthesis. */
    private boolean readFunction(Scanner in, int from) {
        int open = in.at;
        if (spells(in, from, ":dir(ltr)")) {
            in.at = from + ":dir(ltr)".length();
            return true;
        }
        if (spells(in, from, ":not(")) {
            in.at++;
            specificity -= CLASS;
            forbidden |= readTrait(in);
            if (in.peek() == ')') {
                in.at++;
                return true;
            }
        }
        in.at = open;
        return false;
    }

    /** Returns the bit of the name, class or state here, or 0 if no widget has it. */
    private long readTrait(Scanner in) {
        int from = in.at;
        int first = in.peek();
        boolean marked = first == '.' || first == ':' || first == '#';
        if (marked) {
            in.at++;
        }
        specificity += first == '#' ? ID : marked ? CLASS : NAME;
        int slot = slot(in.skipName(marked ? first : 0));
        String known = TRAITS[INDEXES[slot]];
        return HASHES[slot] != 0 && known.length() == in.at - from && spells(in, from, known) ? 1L << INDEXES[slot] : 0;
    }

    private static void skipRest(Scanner in) {
        int stops = Scanner.COMMA | Scanner.PARENTHESIS | Scanner.OPEN | Scanner.CLOSE | Scanner.SEMICOLON;
        int depth = 0;
        for (int next = in.skipTo(stops); next == '(' || next == ')' || (next == ',' && depth > 0); ) {
            depth += next == '(' ? 1 : next == ')' ? -1 : 0;
            in.at++;
            next = in.skipTo(stops);
        }
    }

    private static boolean spells(Scanner in, int from, String text) {
        if (from + text.length() > in.bytes.length) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (in.bytes[from + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private static int slot(int hash) {
        int slot = hash & (SLOTS - 1);
        while (HASHES[slot] != 0 && HASHES[slot] != hash) {
            slot = (slot + 1) & (SLOTS - 1);
        }
        return slot;
    }
}
