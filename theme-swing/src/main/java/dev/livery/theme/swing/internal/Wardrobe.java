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

/** Installs looks and remembers the application's own. It is changed only on the event thread. */
public final class Wardrobe {
    private record Outfit(ResolvedTheme theme, LookAndFeel laf, Subscription settings, LookAndFeel original) {
        /** False once the application has installed a look and feel itself. */
        boolean isOn() {
            return laf.equals(UIManager.getLookAndFeel());
        }
    }

    private static volatile @Nullable Outfit outfit;

    private Wardrobe() {}

    /** Returns the theme being worn, in lengths that FlatLaf's user scale has yet to multiply. */
    public static Optional<ResolvedTheme> theme() {
        return Optional.ofNullable(outfit).map(Outfit::theme);
    }

    public static void wear(Look look, ResolvedTheme theme) {
        LookAndFeel laf = look.create(theme);
        Outfit last = outfit;
        LookAndFeel original = last != null && last.isOn() ? last.original() : UIManager.getLookAndFeel();
        if (last != null) {
            last.settings().close();
        }
        outfit = new Outfit(ScreenFit.unzoomed(theme), laf, look.prepare(theme), original);
        install(laf);
    }

    public static void undress() {
        Outfit last = outfit;
        outfit = null;
        if (last != null) {
            last.settings().close();
            if (last.isOn()) {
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
