package dev.livery.theme.swing;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import dev.livery.icons.FileType;
import dev.livery.theme.Platform;
import dev.livery.theme.spi.IconRole;
import dev.livery.theme.swing.internal.ui.ChooserUI;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.Icon;
import javax.swing.UIDefaults;

/** Gives {@code JFileChooser} the theme's icons, if the module {@code dev.livery.icons} is there. */
final class ChooserIcons {
    private ChooserIcons() {}

    static void addTo(UIDefaults defaults) {
        if (!hasIconsModule()) {
            return;
        }
        put(defaults, "FileChooser.upFolderIcon", () -> SwingIcons.of(IconRole.NAV_UP));
        put(defaults, "FileChooser.homeFolderIcon", () -> SwingIcons.of(IconRole.NAV_HOME));
        put(defaults, "FileChooser.newFolderIcon", () -> SwingIcons.named("folder-new-symbolic"));
        put(defaults, "FileChooser.listViewIcon", () -> SwingIcons.named("view-grid-symbolic"));
        put(defaults, "FileChooser.detailsViewIcon", () -> SwingIcons.named("view-list-symbolic"));
        // On Windows and macOS, Swing has the system's own icon for each file.
        if (Platform.current() != Platform.WINDOWS && Platform.current() != Platform.MACOS) {
            put(defaults, "FileView.directoryIcon", () -> SwingIcons.file(FileType.ofMimeType("inode/directory")));
            put(defaults, "FileView.fileIcon", () -> SwingIcons.file(FileType.ofMimeType("text/plain")));
            put(defaults, "FileView.computerIcon", () -> SwingIcons.named("computer"));
            put(defaults, "FileView.hardDriveIcon", () -> SwingIcons.named("drive-harddisk"));
            ChooserUI.register(defaults, table -> new ByType());
        }
    }

    /** An icon that the application's own properties name stays. */
    private static void put(UIDefaults defaults, String key, Supplier<Icon> themed) {
        Object before = defaults.remove(key);
        defaults.put(key, (UIDefaults.LazyValue) table -> {
            Object stock = before instanceof UIDefaults.LazyValue lazy ? lazy.createValue(table) : before;
            boolean own = stock != null && !stock.getClass().getPackage().equals(FlatAbstractIcon.class.getPackage());
            return own ? stock : themed.get();
        });
    }

    private static boolean hasIconsModule() {
        try {
            Class.forName("dev.livery.icons.Icons", false, ChooserIcons.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    /** Files of one type share an icon, which is then drawn once. */
    private static final class ByType implements ChooserUI.FileIcons {
        private final Map<FileType, Icon> icons = new HashMap<>();
        private final Icon anyIcon = SwingIcons.of(IconRole.FILE_GENERIC);

        @Override
        public Icon of(File file) {
            return icons.computeIfAbsent(typeOf(file), SwingIcons::file);
        }

        @Override
        public int side() {
            return anyIcon.getIconWidth();
        }

        private static FileType typeOf(File file) {
            try {
                return FileType.of(file.toPath());
            } catch (InvalidPathException notInThisLocale) {
                return FileType.ofName(file.getName());
            }
        }
    }
}
