package dev.livery.theme.swing.internal;

import dev.livery.theme.Subscription;
import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.ContainerEvent;
import javax.swing.CellRendererPane;
import javax.swing.JComponent;

/**
 * Brings a component up to date when it is added to a container. A kept popup menu, file chooser, page or renderer is in
 * no window when the theme changes, and is added to one before it is painted. The same event finds the components of
 * other libraries.
 */
public final class AddedComponents {
    private AddedComponents() {}

    public static Subscription watch() {
        AWTEventListener listener = new AWTEventListener() {
            @Override
            public void eventDispatched(AWTEvent event) {
                if (event.getID() == ContainerEvent.COMPONENT_ADDED
                        && event instanceof ContainerEvent added
                        && !ComponentRefresh.isRunning()) {
                    Failures.contain(added.getChild(), () -> visit(added.getChild()));
                }
            }
        };
        Toolkit.getDefaultToolkit().addAWTEventListener(listener, AWTEvent.CONTAINER_EVENT_MASK);
        return () -> Toolkit.getDefaultToolkit().removeAWTEventListener(listener);
    }

    private static void visit(Component component) {
        if (component instanceof JComponent swing && ComponentRefresh.missedAChange(swing)) {
            ComponentRefresh.refresh(swing);
            // The renderer was set up for this cell before it was added.
            if (swing.getParent() instanceof CellRendererPane pane && pane.getParent() != null) {
                pane.getParent().repaint();
            }
        } else {
            if (component instanceof JComponent swing) {
                LibraryComponent.restyle(swing);
            }
            ComponentRefresh.children(component).forEach(AddedComponents::visit);
        }
    }
}
