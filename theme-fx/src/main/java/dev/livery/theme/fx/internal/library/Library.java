package dev.livery.theme.fx.internal.library;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** A library of controls that has rules of its own. An application without it pays nothing for them. */
public enum Library {
    CONTROLSFX(
            "org.controlsfx.tools.Duplicatable",
            "/org/controlsfx/control/popover.css",
            "/org/controlsfx/control/notificationpopup.css",
            "/org/controlsfx/control/textfield/autocompletion.css",
            "/org/controlsfx/control/tableview2/popupfilter.css",
            "/org/controlsfx/dialog/commandlink.css"),
    RICHTEXTFX(
            "org.fxmisc.richtext.CharacterHit",
            "/org/fxmisc/richtext/code-area.css",
            "/org/fxmisc/richtext/styled-text-field-modena.css",
            "/org/fxmisc/richtext/styled-text-field-caspian.css");

    private final String marker;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> authorSheets;

    Library(String marker, String... authorSheets) {
        this.marker = marker;
        this.authorSheets = List.of(authorSheets);
    }

    /** Returns the libraries that this thread's context class loader, or Livery's own, can load. */
    public static Set<Library> present() {
        Set<Library> present = EnumSet.noneOf(Library.class);
        for (Library library : values()) {
            if (find(library.marker) != null) {
                present.add(library);
            }
        }
        return present;
    }

    /** Returns the name of the template with this library's rules. */
    public String template() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Tells whether the library adds this sheet as an author's, above the theme, whose rules stand in for it. */
    boolean isAuthorSheet(String url) {
        for (String path : authorSheets) {
            if (url.endsWith(path)) {
                return true;
            }
        }
        return false;
    }

    /** Lets the theme style what the library has set on a node in code. */
    void unlock(Node node, NodeChanges changes) {
        switch (this) {
            case CONTROLSFX -> ControlsFx.unlock(node, changes);
            case RICHTEXTFX -> RichTextFx.unlock(node, changes);
        }
    }

    /** Returns a class of the application's without initialising it, or null if there is none. */
    static @Nullable Class<?> find(String name) {
        Class<?> found = find(name, Thread.currentThread().getContextClassLoader());
        return found != null ? found : find(name, Library.class.getClassLoader());
    }

    private static @Nullable Class<?> find(String name, @Nullable ClassLoader loader) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException | LinkageError absent) {
            return null;
        }
    }
}
