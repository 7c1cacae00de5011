package dev.livery.theme.swing.internal;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.internal.connector.ScreenFit;
import java.awt.Window;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.LookAndFeel;
import javax.swing.UIDefaults;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import org.jspecify.annotations.Nullable;

/** Installs a look and feel in every window, and remembers its theme. */
public final class LafInstaller {
    private static volatile @Nullable ResolvedTheme installed;

    private LafInstaller() {}

    /** Returns the installed theme, in lengths that FlatLaf's user scale has yet to multiply. */
    public static Optional<ResolvedTheme> theme() {
        return Optional.ofNullable(installed);
    }

    public static void setTheme(@Nullable ResolvedTheme theme) {
        installed = theme == null ? null : ScreenFit.unzoomed(theme);
    }

    /** Runs on the event thread. {@code complete} may change the look's defaults before the windows read them. */
    public static void install(LookAndFeel look, Consumer<UIDefaults> complete) {
        UIDefaults before = UIManager.getLookAndFeelDefaults();
        try {
            UIManager.setLookAndFeel(look);
        } catch (UnsupportedLookAndFeelException e) {
            throw new IllegalStateException(look.getName() + " does not run on this system", e);
        } catch (RuntimeException e) {
            if (isCurrent(before)) {
                throw e;
            }
            // The look is on, so the windows must not be left in the old one.
            Failures.report("a listener of UIManager", e);
        }
        AddedDefaults.carry(before, UIManager.getLookAndFeelDefaults());
        complete.accept(UIManager.getLookAndFeelDefaults());
        for (Window window : Window.getWindows()) {
            ComponentRefresh.refresh(window);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Each installation makes a new table.
    private static boolean isCurrent(UIDefaults defaults) {
        return defaults == UIManager.getLookAndFeelDefaults();
    }
}
