package dev.livery.theme.swing;

import static dev.livery.theme.swing.Swing.awt;
import static dev.livery.theme.swing.Swing.styled;
import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatPropertiesLaf;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeKey;
import dev.livery.theme.ThemeKeys;
import java.awt.Font;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.JTree;
import javax.swing.LookAndFeel;
import javax.swing.UIManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** FlatLaf only logs what it cannot read, so every test here fails on anything in its log. */
class PropertiesTest {
    private static final Map<String, Supplier<JComponent>> STYLED = Map.of(
            "",
            JLabel::new,
            "Label",
            JLabel::new,
            "Button",
            JButton::new,
            "ToggleButton",
            JToggleButton::new,
            "CheckBox",
            JCheckBox::new,
            "Panel",
            JPanel::new,
            "List",
            JList::new,
            "Tree",
            JTree::new,
            "ProgressBar",
            JProgressBar::new);

    private final Logger log = Logger.getLogger(FlatLaf.class.getName());
    private final List<String> complaints = new CopyOnWriteArrayList<>();
    private final Handler listener = new Handler() {
        @Override
        public void publish(LogRecord entry) {
            complaints.add(entry.getMessage() + " " + entry.getThrown());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    @BeforeEach
    void listen() {
        log.addHandler(listener);
    }

    @AfterEach
    void nothingWasLogged() {
        log.removeHandler(listener);
        assertThat(complaints).isEmpty();
    }

    static List<String> presets() {
        return Theme.presetNames();
    }

    @ParameterizedTest
    @MethodSource("presets")
    void plainFlatLafLoadsEveryKeyAndStyle(String preset) {
        for (ColorMode mode : ColorMode.values()) {
            ResolvedTheme theme = Swing.preset(preset, mode);
            withPlainFlatLaf(theme, properties -> {
                assertThat(FlatLaf.isLafDark()).isEqualTo(theme.mode() == ColorMode.DARK);
                assertThat(new JButton().getBackground())
                        .isEqualTo(awt(theme.button().backgroundColor()));
                assertThat(properties.values())
                        .noneMatch(value -> value.toString().contains("dev.livery"));
                useEverything(properties);
            });
        }
    }

    @Test
    void theAppliedThemeLoadsEveryKeyAndStyle() {
        Swing.withTheme(Swing.preset("kde-breeze", ColorMode.DARK), theme -> {
            useEverything(load(theme));
            assertThat(styled(new JCheckBox(), "large").getPreferredSize().height)
                    .isGreaterThan(new JCheckBox().getPreferredSize().height);
        });
    }

    @Test
    void fractionalAndExtremeLengthsStillLoad() {
        Random random = new Random(4);
        for (int round = 0; round < 10; round++) {
            Theme.Builder odd = Theme.builder();
            for (ThemeKey<?> key : ThemeKey.all()) {
                if (key.path().endsWith("_px") && !key.path().matches("dialog.m(in|ax)_.*")) {
                    setLength(odd, key, round == 0 ? 0 : random.nextDouble(0.1, 60));
                }
            }
            withPlainFlatLaf(
                    Theme.preset("adwaita").merge(odd.build()).resolve(ColorMode.LIGHT), PropertiesTest::useEverything);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A\" bold 99 \"B",
                "A\\",
                "A\\\" 99",
                "x; foreground: #f00",
                "@background",
                "$Label.font",
                "3270 Nerd Font",
                "+9",
                "bold",
                "if(a,b,c)",
                "A\\u000aButton.arc=77",
                "Noto 明朝",
                "${em}",
                "It's"
            })
    void aFontsNameStaysText(String family) {
        Properties usual = load(Swing.adwaitaWith(ThemeKeys.DEFAULTS_FONT_FAMILY, "Missing"));
        ResolvedTheme theme = Swing.adwaitaWith(ThemeKeys.DEFAULTS_FONT_FAMILY, family);
        List<Font> fonts = new ArrayList<>();
        withPlainFlatLaf(
                Swing.adwaitaWith(ThemeKeys.DEFAULTS_FONT_FAMILY, "Missing"),
                properties -> fonts.add(new JLabel().getFont()));

        assertThat(SwingTheme.properties(theme).chars()).allMatch(c -> c < 128);
        withPlainFlatLaf(theme, properties -> {
            assertThat(new JLabel().getFont()).isEqualTo(fonts.get(0));
            properties.put("defaultFont", usual.get("defaultFont"));
            assertThat(properties).isEqualTo(usual);
        });
    }

    @Test
    void anInstalledFontOrItsLookAlikeIsUsed() {
        withPlainFlatLaf(Swing.adwaitaWith(ThemeKeys.BUTTON_FONT_FAMILY, "DejaVu Serif"), properties -> {
            assertThat(new JButton().getFont().getFamily()).isEqualTo("DejaVu Serif");
            assertThat(new JLabel().getFont().getFamily()).isIn("Adwaita Sans", "Inter");
        });
    }

    @Test
    void thePrivateFontsOfMacOsHaveStandIns() {
        assertThat(load(Swing.adwaitaWith(ThemeKeys.DEFAULTS_FONT_FAMILY, ".AppleSystemUIFont"))
                        .getProperty("defaultFont"))
                .startsWith("\"Helvetica Neue\"");
        assertThat(load(Swing.adwaitaWith(ThemeKeys.DEFAULTS_MONO_FONT_FAMILY, ".AppleSystemUIFontMonospaced"))
                        .getProperty("monospaced.font"))
                .containsSubsequence("SF Mono", "Menlo", " Monospaced");
    }

    @SuppressWarnings("unchecked")
    private static void setLength(Theme.Builder theme, ThemeKey<?> key, double value) {
        ThemeKey<Double> length = (ThemeKey<Double>) key;
        if (length.accepts(value)) {
            theme.set(length, value);
        }
    }

    private static void useEverything(Properties properties) {
        for (String key : properties.stringPropertyNames()) {
            if (key.startsWith("[style]")) {
                String[] typeAndClass = key.substring("[style]".length()).split("\\.", 2);
                styled(STYLED.getOrDefault(typeAndClass[0], JTextField::new).get(), typeAndClass[1]);
            } else if (key.equals("TabbedPane.tabType")) {
                assertThat(UIManager.get(key)).isEqualTo("card");
            } else if (!key.startsWith("@") && !properties.get(key).equals("null")) {
                assertThat(UIManager.get(key)).as(key).isNotNull().isNotInstanceOf(String.class);
            }
        }
    }

    private static void withPlainFlatLaf(ResolvedTheme theme, Consumer<Properties> test) {
        Swing.run(() -> {
            LookAndFeel before = UIManager.getLookAndFeel();
            try {
                FlatLaf.setup(new FlatPropertiesLaf("Exported", load(theme)));
                test.accept(load(theme));
            } finally {
                FlatLaf.setup(before);
            }
        });
    }

    private static Properties load(ResolvedTheme theme) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(SwingTheme.properties(theme)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties;
    }
}
