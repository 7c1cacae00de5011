package dev.livery.theme.swing;

import static dev.livery.theme.swing.Swing.awt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import dev.livery.theme.ResolvedTheme;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.JPanel;
import javax.swing.LookAndFeel;
import javax.swing.UIManager;
import javax.swing.UIManager.LookAndFeelInfo;
import javax.swing.plaf.nimbus.NimbusLookAndFeel;
import org.junit.jupiter.api.Test;

class LiveryLookAndFeelTest extends LiveTest {
    private static final String LIVERY = "dev.livery.theme.swing.LiveryLookAndFeel";
    private static final String NIMBUS = NimbusLookAndFeel.class.getName();

    @Test
    void itIsListedOnceUnderItsName() {
        source.change(DARK);

        assertThat(UIManager.getInstalledLookAndFeels())
                .extracting(LookAndFeelInfo::getName, LookAndFeelInfo::getClassName)
                .containsOnlyOnce(tuple(UIManager.getLookAndFeel().getName(), LIVERY));
    }

    @Test
    void aLaterLookStaysThroughAChangeAndThroughClosing() {
        setLook(NIMBUS);
        source.change(DARK);
        assertThat(UIManager.getLookAndFeel()).isInstanceOf(NimbusLookAndFeel.class);
        assertThat(System.getProperty("flatlaf.uiScale.fontSizeDivider")).isNull();

        Swing.run(applied::close);
        assertThat(UIManager.getLookAndFeel()).isInstanceOf(NimbusLookAndFeel.class);
    }

    @Test
    void aLaterLookAlsoStaysWhereOnlyTheAccentIsFollowed() {
        applied = SwingTheme.followAccentAndMode(FlatLightLaf::new, FlatDarkLaf::new, source);
        setLook(NIMBUS);
        source.change(DARK);

        assertThat(UIManager.getLookAndFeel()).isInstanceOf(NimbusLookAndFeel.class);
    }

    @Test
    void restoredByItsClassNameItFollowsTheAppliedSourceAgain() {
        List<ResolvedTheme> heard = new CopyOnWriteArrayList<>();
        applied.onChange(heard::add);
        String name = UIManager.getLookAndFeel().getClass().getName();
        setLook(NIMBUS);
        source.change(DARK);
        assertThat(heard).isEmpty();

        setLook(name);
        assertShows(DARK);
        source.change(LIGHT);
        assertShows(LIGHT);
        assertThat(heard).containsExactly(DARK.forDisplay(), LIGHT.forDisplay());
    }

    @Test
    void anInstanceThatWasKeptComesBackInTheNewestTheme() {
        LookAndFeel kept = UIManager.getLookAndFeel();
        assertShows(LIGHT);
        source.change(DARK);
        setLook(NIMBUS);
        Swing.run(() -> FlatLaf.setup(kept));

        assertShows(DARK);
    }

    @Test
    void extraDefaultsOutliveAChange() {
        LiveryLookAndFeel look = new LiveryLookAndFeel();
        look.setExtraDefaults(Map.of("Button.arc", "3"));
        Swing.run(() -> FlatLaf.setup(look));
        source.change(DARK);

        assertThat(UIManager.getInt("Button.arc")).isEqualTo(3);
    }

    @Test
    void aLookThatIsOnlyAskedChangesNothing() {
        setLook(NIMBUS);
        source.change(DARK);

        assertThat(new LiveryLookAndFeel().getDefaults().getColor("Panel.background"))
                .isEqualTo(awt(DARK.window().backgroundColor()));
        assertThat(UIManager.getLookAndFeel()).isInstanceOf(NimbusLookAndFeel.class);
    }

    private static void assertShows(ResolvedTheme theme) {
        assertThat(Swing.get(() -> new JPanel().getBackground()))
                .isEqualTo(awt(theme.window().backgroundColor()));
    }
}
