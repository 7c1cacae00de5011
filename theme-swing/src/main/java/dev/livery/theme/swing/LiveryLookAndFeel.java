package dev.livery.theme.swing;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.internal.connector.ScreenFit;
import dev.livery.theme.swing.internal.AddedDefaults;
import dev.livery.theme.swing.internal.FlatProperties;
import dev.livery.theme.swing.internal.KeyedColor;
import dev.livery.theme.swing.internal.LafInstaller;
import dev.livery.theme.swing.internal.LiveryDefaults;
import dev.livery.theme.swing.internal.UserScale;
import dev.livery.theme.swing.internal.libraries.FontIcons;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.UIDefaults;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/**
 * Livery as an ordinary look and feel, for {@code UIManager.setLookAndFeel} and {@code -Dswing.defaultlaf}.
 *
 * <p>While it is the current look, it follows the source of the open {@link SwingTheme}, or the desktop if there is none.
 * Each change of the theme installs a new instance, since FlatLaf caches colours by instance.
 */
public final class LiveryLookAndFeel extends FlatLaf {
    private static final String NAME = "Livery";

    private volatile @Nullable ResolvedTheme theme;
    private boolean used;
    private Subscription scale = () -> {};

    /** Makes the look and feel. It reads and follows nothing until it is used. */
    public LiveryLookAndFeel() {}

    @Override
    public String getName() {
        return NAME;
    }

    @Override
    public String getDescription() {
        return "FlatLaf in the desktop's theme";
    }

    @Override
    public boolean isDark() {
        return theme().mode() == ColorMode.DARK;
    }

    /** Swing may call this on any thread and with its own lock held, so nothing here waits for the event thread. */
    @Override
    public void initialize() {
        if (equals(UIManager.getLookAndFeel())) {
            ThemeFollower follower = ThemeFollower.openOrDesktop();
            ResolvedTheme newest = follower.newest();
            if (used && !newest.equals(theme)) {
                follower.showAgainLater();
            }
            used = true;
            theme = newest;
            scale.close();
            scale = UserScale.set(newest);
            LafInstaller.setTheme(newest);
            addToInstalledLooks();
        }
        super.initialize();
    }

    @Override
    public void uninitialize() {
        if (equals(UIManager.getLookAndFeel())) {
            scale.close();
            scale = () -> {};
        }
        super.uninitialize();
    }

    @Override
    public UIDefaults getDefaults() {
        UIDefaults defaults = super.getDefaults();
        LiveryDefaults.complete(defaults, ScreenFit.unzoomed(theme()));
        ChooserIcons.addTo(defaults);
        KeyedColor.mark(defaults, theme());
        AddedDefaults.markOriginal(defaults);
        return defaults;
    }

    @Override
    public @Nullable Icon getDisabledIcon(JComponent component, Icon icon) {
        return FontIcons.is(icon) ? FontIcons.disabled(icon) : super.getDisabledIcon(component, icon);
    }

    @Override
    protected List<Class<?>> getLafClassesForDefaultsLoading() {
        return List.of(FlatLaf.class, isDark() ? FlatDarkLaf.class : FlatLightLaf.class);
    }

    @Override
    protected Properties getAdditionalDefaults() {
        Properties properties = FlatProperties.of(ScreenFit.unzoomed(theme()));
        Properties ofApplication = super.getAdditionalDefaults();
        if (ofApplication != null) {
            properties.putAll(ofApplication);
        }
        return properties;
    }

    static void addToInstalledLooks() {
        String className = LiveryLookAndFeel.class.getName();
        if (Arrays.stream(UIManager.getInstalledLookAndFeels())
                .noneMatch(look -> className.equals(look.getClassName()))) {
            UIManager.installLookAndFeel(NAME, className);
        }
    }

    private ResolvedTheme theme() {
        ResolvedTheme known = theme;
        if (known == null) {
            known = ThemeFollower.newestOrDesktop();
            theme = known;
        }
        return known;
    }
}
