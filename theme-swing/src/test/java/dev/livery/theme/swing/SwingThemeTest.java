package dev.livery.theme.swing;

import static dev.livery.theme.swing.Swing.awt;
import static dev.livery.theme.swing.Swing.preset;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.FlatPropertiesLaf;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeSource;
import java.awt.Color;
import java.awt.EventQueue;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.LookAndFeel;
import javax.swing.UIManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SwingThemeTest {
    private static final ResolvedTheme LIGHT = preset("adwaita", ColorMode.LIGHT);
    private static final ResolvedTheme DARK = preset("nord", ColorMode.DARK);

    private final List<Consumer<ResolvedTheme>> followers = new CopyOnWriteArrayList<>();
    private final ThemeSource source = new ThemeSource() {
        @Override
        public ResolvedTheme current() {
            return LIGHT;
        }

        @Override
        public Subscription onChange(Consumer<ResolvedTheme> listener) {
            followers.add(listener);
            return () -> followers.remove(listener);
        }
    };

    @AfterEach
    void letClosingFinish() {
        Swing.run(() -> {});
    }

    @Test
    void theThemeIsOnWhenApplyReturnsOnAnotherThread() {
        try (SwingTheme applied = SwingTheme.apply(source)) {
            assertThat(UIManager.getColor("Panel.background"))
                    .isEqualTo(awt(applied.theme().window().backgroundColor()));
        }
    }

    @Test
    void ofABurstOfChangesOnlyTheLastIsAppliedAndHeard() {
        List<String> heard = new CopyOnWriteArrayList<>();
        try (SwingTheme applied = SwingTheme.apply(source)) {
            applied.onChange(theme -> heard.add(theme.name() + EventQueue.isDispatchThread() + FlatLaf.isLafDark()));
            applied.onChange(theme -> heard.add("closed")).close();
            change(preset("material", ColorMode.LIGHT), DARK);

            assertThat(heard).containsExactly(DARK.name() + "truetrue");
            assertThat(applied.theme()).isEqualTo(DARK.forDisplay());
        }
    }

    @Test
    void aLaterThemeReplacesTheFirstAndGivesBackTheOriginalLook() {
        Swing.run(() -> {
            LookAndFeel original = UIManager.getLookAndFeel();
            SwingTheme first = SwingTheme.apply(source);
            SwingTheme second = SwingTheme.apply(ThemeSource.of(DARK));
            assertThat(followers).isEmpty();

            first.close();
            assertThat(FlatLaf.isLafDark()).isTrue();

            second.close();
            assertThat(UIManager.getLookAndFeel()).isSameAs(original);
            assertThat(System.getProperty("flatlaf.uiScale.fontSizeDivider")).isNull();
        });
    }

    @Test
    void closingLeavesALookThatTheApplicationInstalledSince() {
        Swing.run(() -> {
            LookAndFeel original = UIManager.getLookAndFeel();
            SwingTheme applied = SwingTheme.apply(source);
            FlatDarkLaf.setup();
            applied.close();

            assertThat(UIManager.getLookAndFeel()).isInstanceOf(FlatDarkLaf.class);
            FlatLaf.setup(original);
        });
    }

    @Test
    void theApplicationsOwnValuesWin() {
        FlatLaf.setGlobalExtraDefaults(Map.of("Button.arc", "3"));
        UIManager.put("Button.background", Color.PINK);
        try {
            Swing.withTheme(LIGHT, theme -> {
                assertThat(UIManager.getInt("Button.arc")).isEqualTo(3);
                assertThat(new JButton().getBackground()).isEqualTo(Color.PINK);
            });
        } finally {
            FlatLaf.setGlobalExtraDefaults(null);
            UIManager.put("Button.background", null);
        }
    }

    @Test
    void anOwnFlatLafThemeTakesOnlyTheAccentAndTheMode() {
        Properties own = new Properties();
        own.putAll(Map.of("@baseTheme", "dark", "@background", "#102030"));
        try (SwingTheme applied =
                SwingTheme.followAccentAndMode(FlatLightLaf::new, () -> new FlatPropertiesLaf("Own", own), source)) {
            assertThat(UIManager.getLookAndFeel()).isInstanceOf(FlatLightLaf.class);
            assertThat(UIManager.getColor("Component.accentColor"))
                    .isEqualTo(awt(LIGHT.defaults().accentColor()));
            assertThat(UIManager.getColor("Panel.background")).isEqualTo(new Color(0xf2f2f2));

            change(DARK);
            assertThat(UIManager.getColor("Component.accentColor"))
                    .isEqualTo(awt(DARK.defaults().accentColor()));
            assertThat(UIManager.getColor("Panel.background")).isEqualTo(new Color(0x102030));
        }
        letClosingFinish();
        assertThat(FlatLaf.getSystemColorGetter()).isNull();
    }

    @Test
    void aSupplierThatFailsLeavesTheAppliedThemeAlone() {
        Supplier<FlatLaf> broken = () -> {
            throw new IllegalStateException("no such theme");
        };
        try (SwingTheme applied = SwingTheme.apply(source)) {
            assertThatThrownBy(() -> SwingTheme.followAccentAndMode(broken, broken, source))
                    .hasMessage("no such theme");

            change(DARK);
            assertThat(FlatLaf.isLafDark()).isTrue();
        }
    }

    private void change(ResolvedTheme... themes) {
        Swing.run(() -> List.of(themes).forEach(followers.get(0)));
        Swing.run(() -> {});
    }
}
