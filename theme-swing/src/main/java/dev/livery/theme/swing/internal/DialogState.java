package dev.livery.theme.swing.internal;

import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JRootPane;
import javax.swing.plaf.basic.BasicFileChooserUI;

/** A new look makes the controls of Swing's own dialogs anew, after which Enter would press nothing. */
final class DialogState {
    private DialogState() {}

    /** Returns what puts the default button back, and a file chooser's typed name. */
    static Runnable save(JFileChooser chooser) {
        String name = chooser.getUI() instanceof BasicFileChooserUI ui ? ui.getFileName() : null;
        boolean ownsDefault = ownsDefaultButton(chooser);
        return () -> {
            if (name != null && chooser.getUI() instanceof BasicFileChooserUI ui) {
                ui.setFileName(name);
            }
            if (ownsDefault) {
                chooser.getRootPane().setDefaultButton(chooser.getUI().getDefaultButton(chooser));
            }
        };
    }

    static Runnable save(JOptionPane pane) {
        return ownsDefaultButton(pane) ? pane::selectInitialValue : () -> {};
    }

    private static boolean ownsDefaultButton(JComponent component) {
        JRootPane root = component.getRootPane();
        return root != null && component.isAncestorOf(root.getDefaultButton());
    }
}
