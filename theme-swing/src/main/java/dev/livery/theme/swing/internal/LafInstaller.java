package dev.livery.theme.swing.internal;

import com.formdev.flatlaf.FlatLaf;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.internal.connector.ScreenFit;
import dev.livery.theme.swing.internal.ui.ToggleUIs;
import java.util.Optional;
import javax.swing.LookAndFeel;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import org.jspecify.annotations.Nullable;

/** Installs a look and feel and remembers the application's own. It is changed only on the event thread. */
public final class LafInstaller {
    private record Installation(ResolvedTheme theme, LookAndFeel laf, Subscription settings, LookAndFeel original) {
        /** False once the application has installed a look and feel itself. */
        boolean isCurrent() {
            return laf.equals(UIManager.getLookAndFeel());
        }
    }

    private static volatile @Nullable Installation installation;

    private LafInstaller() {}

    /** Returns the installed theme, in lengths that FlatLaf's user scale has yet to multiply. */
    public static Optional<ResolvedTheme> theme() {
        return Optional.ofNullable(installation).map(Installation::theme);
    }

    public static void install(LafFactory factory, ResolvedTheme theme) {
        LookAndFeel laf = factory.create(theme);
        Installation last = installation;
        LookAndFeel original = last != null && last.isCurrent() ? last.original() : UIManager.getLookAndFeel();
        if (last != null) {
            last.settings().close();
        }
        installation = new Installation(ScreenFit.unzoomed(theme), laf, factory.prepare(theme), original);
        install(laf);
    }

    public static void uninstall() {
        Installation last = installation;
        installation = null;
        if (last != null) {
            last.settings().close();
            if (last.isCurrent()) {
                install(last.original());
            }
        }
    }

    private static void install(LookAndFeel laf) {
        try {
            UIManager.setLookAndFeel(laf);
        } catch (UnsupportedLookAndFeelException e) {
            throw new IllegalStateException(laf.getName() + " does not run on this system", e);
        }
        ToggleUIs.register(UIManager.getLookAndFeelDefaults());
        FlatLaf.updateUI();
    }
}
