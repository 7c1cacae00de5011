package dev.livery.theme.swing.internal;

import dev.livery.theme.swing.internal.libraries.SyntaxEditors;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Font;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JMenu;
import javax.swing.JOptionPane;
import javax.swing.JTable;
import javax.swing.table.TableCellRenderer;
import javax.swing.text.JTextComponent;

/**
 * Does the work of {@code SwingUtilities.updateComponentTreeUI} for a program that does not expect it: a component that
 * throws fails alone, and what the user and the program have set is kept.
 */
final class ComponentRefresh {
    private static final String REFRESHED_FOR = "Livery.refreshedFor";
    private static final ThreadLocal<Boolean> RUNNING = ThreadLocal.withInitial(() -> false);

    private ComponentRefresh() {}

    static void refresh(Component root) {
        boolean nested = RUNNING.get();
        RUNNING.set(true);
        try {
            visit(root, Collections.newSetFromMap(new IdentityHashMap<>()));
        } finally {
            RUNNING.set(nested);
        }
        Failures.contain(root, () -> {
            root.invalidate();
            root.validate();
            root.repaint();
        });
    }

    static boolean isRunning() {
        return RUNNING.get();
    }

    /** Tells whether a component has a colour of an earlier theme. One that keeps it after a refresh is left alone. */
    static boolean missedAChange(JComponent component) {
        boolean outdated = (component.isBackgroundSet() && KeyedColor.isOutdated(component.getBackground()))
                || (component.isForegroundSet() && KeyedColor.isOutdated(component.getForeground()));
        return outdated
                && !(component.getClientProperty(REFRESHED_FOR) instanceof Integer id
                        && id.equals(KeyedColor.currentThemeId()));
    }

    static List<Component> children(Component parent) {
        if (parent instanceof JMenu menu) {
            return List.of(menu.getMenuComponents());
        }
        return parent instanceof Container container ? List.of(container.getComponents()) : List.of();
    }

    private static void visit(Component component, Set<Component> seen) {
        if (!seen.add(component)) {
            return;
        }
        List<Component> next = new ArrayList<>();
        if (component instanceof JComponent swing) {
            Failures.contain(swing, () -> update(swing));
            Failures.contain(swing, () -> next.add(swing.getComponentPopupMenu()));
        }
        Failures.contain(component, () -> next.addAll(children(component)));
        for (Component child : next) {
            if (child != null) {
                visit(child, seen);
            }
        }
    }

    private static void update(JComponent component) {
        component.putClientProperty(REFRESHED_FOR, KeyedColor.currentThemeId());
        List<Runnable> restorers = new ArrayList<>();
        Failures.contain(component, () -> {
            // A renderer's colours are those of the cell that it painted last.
            if (!(component instanceof TableCellRenderer)) {
                restorers.add(saveColorKeys(component));
            }
            if (SyntaxEditors.isEditor(component)) {
                Font monospaced = component.getFont();
                restorers.add(() -> component.setFont(monospaced));
            }
            if (component instanceof JTextComponent text) {
                restorers.add(TextState.save(text));
            } else if (component instanceof JTable table) {
                restorers.add(RendererColors.save(table));
            } else if (component instanceof JComboBox<?> combo) {
                restorers.add(ComboEditor.save(combo));
            } else if (component instanceof JFileChooser chooser) {
                restorers.add(DialogState.save(chooser));
            } else if (component instanceof JOptionPane pane) {
                restorers.add(DialogState.save(pane));
            }
        });
        Failures.contain(component, () -> CustomDelegates.update(component));
        restorers.forEach(Runnable::run);
        LibraryComponent.restyle(component);
    }

    /** A label that was given {@code UIManager.getColor("Actions.Red")} gets the new red, and not a label's colour. */
    private static Runnable saveColorKeys(JComponent component) {
        Color background = KeyedColor.successor(component.isBackgroundSet() ? component.getBackground() : null);
        Color foreground = KeyedColor.successor(component.isForegroundSet() ? component.getForeground() : null);
        return () -> {
            if (background != null && component.getBackground() instanceof KeyedColor) {
                component.setBackground(background);
            }
            if (foreground != null && component.getForeground() instanceof KeyedColor) {
                component.setForeground(foreground);
            }
        };
    }
}
