package dev.livery.agent.isolated;

import com.formdev.flatlaf.FlatLaf;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.MediaTracker;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.UIDefaults;
import javax.swing.UIManager;
import javax.swing.plaf.UIResource;
import org.jspecify.annotations.Nullable;

/** One of the look's icons as an {@link ImageIcon}, since it is one in Metal and programs cast it. */
final class DefaultImageIcon extends ImageIcon implements UIResource, FlatLaf.DisabledIconProvider {
    private static final long serialVersionUID = 1;
    private static final List<String> KEYS = List.of(
            "FileChooser.homeFolderIcon",
            "FileChooser.newFolderIcon",
            "FileChooser.upFolderIcon",
            "FileView.computerIcon",
            "FileView.directoryIcon",
            "FileView.fileIcon",
            "FileView.floppyDriveIcon",
            "FileView.hardDriveIcon",
            "InternalFrame.icon",
            "OptionPane.errorIcon",
            "OptionPane.informationIcon",
            "OptionPane.questionIcon",
            "OptionPane.warningIcon",
            "Table.ascendingSortIcon",
            "Table.descendingSortIcon",
            "Tree.closedIcon",
            "Tree.expandedIcon",
            "Tree.leafIcon",
            "Tree.openIcon");

    private final String key;
    private final transient Icon original;

    private DefaultImageIcon(String key, Icon original) {
        this.key = key;
        this.original = original;
    }

    static void wrapIn(UIDefaults defaults) {
        for (String key : KEYS) {
            Object entry = defaults.remove(key);
            if (entry != null) {
                defaults.put(key, (UIDefaults.LazyValue) table -> {
                    Object value = entry instanceof UIDefaults.LazyValue lazy ? lazy.createValue(table) : entry;
                    return value instanceof Icon icon && !(value instanceof ImageIcon)
                            ? new DefaultImageIcon(key, icon)
                            : value;
                });
            }
        }
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // The lock is the icon's, which several of these share.
    public void paintIcon(@Nullable Component c, Graphics g, int x, int y) {
        if (hasProgramsImage()) {
            super.paintIcon(c, g, x, y);
            return;
        }
        Icon icon = newest();
        // Programs ask for the image on any thread.
        synchronized (icon) {
            icon.paintIcon(c, g, x, y);
        }
    }

    @Override
    public int getIconWidth() {
        return hasProgramsImage() ? super.getIconWidth() : newest().getIconWidth();
    }

    @Override
    public int getIconHeight() {
        return hasProgramsImage() ? super.getIconHeight() : newest().getIconHeight();
    }

    @Override
    public Image getImage() {
        if (hasProgramsImage()) {
            return super.getImage();
        }
        BufferedImage image = new BufferedImage(
                Math.max(1, getIconWidth()), Math.max(1, getIconHeight()), BufferedImage.TYPE_INT_ARGB);
        Graphics g = image.createGraphics();
        try {
            paintIcon(null, g, 0, 0);
        } finally {
            g.dispose();
        }
        return image;
    }

    @Override
    public int getImageLoadStatus() {
        return hasProgramsImage() ? super.getImageLoadStatus() : MediaTracker.COMPLETE;
    }

    @Override
    public Icon getDisabledIcon() {
        return !hasProgramsImage() && newest() instanceof FlatLaf.DisabledIconProvider provider
                ? provider.getDisabledIcon()
                : this;
    }

    private boolean hasProgramsImage() {
        return super.getImage() != null;
    }

    /** Each change of the theme installs new icons, while the program may have kept this one. */
    private Icon newest() {
        return UIManager.getLookAndFeelDefaults().get(key) instanceof DefaultImageIcon now ? now.original : original;
    }

    /** The program could not load this class to read it back. */
    private Object writeReplace() {
        return new ImageIcon(getImage());
    }
}
