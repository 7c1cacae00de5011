package dev.livery.theme.swing.internal.ui;

import com.formdev.flatlaf.ui.FlatFileChooserUI;
import java.awt.Component;
import java.awt.Graphics;
import java.io.File;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.UIDefaults;
import javax.swing.UIManager;
import javax.swing.filechooser.FileSystemView;
import javax.swing.filechooser.FileView;
import javax.swing.plaf.ComponentUI;
import org.jspecify.annotations.Nullable;

/** A file chooser that shows each file with the icon of its type. An application's own {@code FileView} still wins. */
public final class ChooserUI extends FlatFileChooserUI {
    private static final String ICONS = "Livery.fileIcons";

    /** Gives icons of one size. */
    public interface FileIcons {
        Icon of(File file);

        int side();
    }

    private final FileIcons icons = (FileIcons) UIManager.get(ICONS);
    private final TypeView view = new TypeView();

    private ChooserUI(JFileChooser chooser) {
        super(chooser);
    }

    public static ComponentUI createUI(JComponent chooser) {
        return new ChooserUI((JFileChooser) chooser);
    }

    public static void register(UIDefaults defaults, UIDefaults.LazyValue icons) {
        defaults.put(ICONS, icons);
        defaults.put("FileChooserUI", ChooserUI.class.getName());
        defaults.put(ChooserUI.class.getName(), ChooserUI.class);
    }

    /** The files of an application's own file system need not be on this computer. */
    @Override
    public FileView getFileView(JFileChooser chooser) {
        return FileSystemView.getFileSystemView().equals(chooser.getFileSystemView())
                ? view
                : super.getFileView(chooser);
    }

    @Override
    public void clearIconCache() {
        super.clearIconCache();
        view.clearIconCache();
    }

    private final class TypeView extends BasicFileView {
        @Override
        public Icon getIcon(@Nullable File file) {
            return file == null ? fileIcon : new LateIcon(file);
        }

        /** A list measures every file of a folder, so a file is looked at only once it is painted. */
        private final class LateIcon implements Icon {
            private final File file;

            LateIcon(File file) {
                this.file = file;
            }

            @Override
            public void paintIcon(Component c, Graphics g, int x, int y) {
                iconCache.computeIfAbsent(file, icons::of).paintIcon(c, g, x, y);
            }

            @Override
            public int getIconWidth() {
                return icons.side();
            }

            @Override
            public int getIconHeight() {
                return icons.side();
            }
        }
    }
}
