package dev.livery.theme.swing.internal;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.swing.internal.libraries.Adapter;
import java.awt.event.HierarchyEvent;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import javax.swing.JComponent;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** Keeps one component of another library in step with the look and feel, through its {@link Adapter}. */
final class LibraryComponent {
    /** The key of the theme in the defaults of Livery's own look. */
    static final String THEME = "Livery.theme";

    /** Each is kept alive by its component alone. */
    private static final Set<LibraryComponent> ALL = Collections.newSetFromMap(new WeakHashMap<>());

    private static boolean listening;

    private final JComponent component;
    private final Adapter adapter;
    private boolean busy;

    private LibraryComponent(JComponent component, Adapter adapter) {
        this.component = component;
        this.adapter = adapter;
    }

    /** Does nothing to a component of no known library, or under another look. */
    static void restyle(JComponent component) {
        Adapter adapter = Adapter.find(component);
        if (adapter == null) {
            return;
        }
        if (component.getClientProperty(LibraryComponent.class) instanceof LibraryComponent known) {
            known.restyle();
        } else if (theme() != null) {
            new LibraryComponent(component, adapter).attach();
        }
    }

    private void attach() {
        component.putClientProperty(LibraryComponent.class, this);
        adapter.triggers().forEach(property -> component.addPropertyChangeListener(property, event -> restyle()));
        // A program may go on setting a component up after adding it, and not every setter tells.
        component.addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0 && component.isShowing()) {
                restyle();
            }
        });
        if (register(this)) {
            UIManager.addPropertyChangeListener(event -> registered().forEach(LibraryComponent::restyle));
        }
        restyle();
    }

    private void restyle() {
        if (!busy) {
            busy = true;
            try {
                Failures.contain(component, () -> adapter.restyle().accept(component, theme()));
            } finally {
                busy = false;
            }
        }
    }

    /** Returns true the first time. */
    private static synchronized boolean register(LibraryComponent added) {
        ALL.add(added);
        boolean first = !listening;
        listening = true;
        return first;
    }

    private static synchronized List<LibraryComponent> registered() {
        return List.copyOf(ALL);
    }

    private static @Nullable ResolvedTheme theme() {
        return UIManager.get(THEME) instanceof ResolvedTheme theme ? theme : null;
    }
}
