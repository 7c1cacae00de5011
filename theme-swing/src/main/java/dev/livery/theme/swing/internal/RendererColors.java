package dev.livery.theme.swing.internal;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JTable;
import javax.swing.plaf.UIResource;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;

/** With a new look, {@link DefaultTableCellRenderer} forgets the colours that the program gave it. */
final class RendererColors {
    private RendererColors() {}

    /** Returns what gives the table's renderers their colours back. */
    static Runnable save(JTable table) {
        List<Runnable> restorers = new ArrayList<>();
        for (int column = 0; column < table.getColumnCount() && table.getRowCount() > 0; column++) {
            if (table.getCellRenderer(0, column) instanceof DefaultTableCellRenderer renderer) {
                // It shows its own colours only in a cell that is not selected.
                renderer.getTableCellRendererComponent(table, table.getValueAt(0, column), false, false, 0, column);
                Color foreground = renderer.getForeground();
                Color background = renderer.getBackground();
                if (isOwn(foreground, table.getForeground())) {
                    restorers.add(() -> renderer.setForeground(foreground));
                }
                if (isOwn(background, table.getBackground())) {
                    restorers.add(() -> renderer.setBackground(background));
                }
            }
        }
        return () -> restorers.forEach(Runnable::run);
    }

    private static boolean isOwn(@Nullable Color color, @Nullable Color ofTable) {
        return color != null && !(color instanceof UIResource) && !color.equals(ofTable);
    }
}
