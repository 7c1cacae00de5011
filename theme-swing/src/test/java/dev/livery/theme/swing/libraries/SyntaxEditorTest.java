package dev.livery.theme.swing.libraries;

import static dev.livery.theme.swing.libraries.TextContrast.contrast;
import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLightLaf;
import dev.livery.theme.swing.LiveTest;
import dev.livery.theme.swing.Swing;
import dev.livery.theme.swing.SwingTheme;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.plaf.nimbus.NimbusLookAndFeel;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.SyntaxScheme;
import org.fife.ui.rsyntaxtextarea.Theme;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.fife.ui.rtextarea.RTextScrollPane;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxEditorTest extends LiveTest {
    private RSyntaxTextArea editor;
    private RTextScrollPane pane;

    @BeforeEach
    void makeEditor() {
        editor = Swing.get(() -> Pages.editor("text/java", "class A {}"));
    }

    @Test
    void theEditorAndItsGutterFollowTheTheme() {
        add();
        changeToDark();

        assertThat(editor.getBackground()).isEqualTo(UIManager.getColor("TextArea.background"));
        assertThat(pane.getGutter().getBackground()).isEqualTo(editor.getBackground());
        assertEveryTokenCanBeRead();
    }

    @Test
    void theFontStaysMonospaced() {
        add();
        Font before = editor.getFont();
        changeToDark();
        Swing.run(() -> SwingUtilities.updateComponentTreeUI(pane));

        FontMetrics metrics = editor.getFontMetrics(editor.getFont());
        assertThat(metrics.charWidth('i')).isEqualTo(metrics.charWidth('W'));
        assertThat(editor.getFont()).isEqualTo(before);
    }

    @Test
    void theFontAlsoStaysWhereOnlyTheAccentIsFollowed() {
        applied = SwingTheme.followAccentAndMode(FlatLightLaf::new, FlatDarkLaf::new, source);
        add();
        Font before = editor.getFont();
        changeToDark();

        assertThat(editor.getFont()).isEqualTo(before);
    }

    @Test
    void theProgramsFontStays() {
        Font own = new Font(Font.SERIF, Font.PLAIN, 21);
        add();
        Swing.run(() -> editor.setFont(own));
        changeToDark();

        assertThat(editor.getFont()).isEqualTo(own);
    }

    @ParameterizedTest
    @CsvSource({"monokai, true", "monokai, false", "default, true", "default, false", "idea, false"})
    void aThemeThatTheProgramLoadedStays(String name, boolean beforeAdding) throws Exception {
        Theme own = load(name);
        if (!beforeAdding) {
            add();
        }
        Swing.run(() -> own.apply(editor));
        if (beforeAdding) {
            add();
        }
        changeToDark();

        assertThat(colors(editor.getSyntaxScheme())).isEqualTo(colors(load(name).scheme));
        assertThat(editor.getBackground()).isEqualTo(own.bgColor);
        assertThat(editor.getSelectionColor()).isEqualTo(own.selectionBG);
        assertThat(editor.getCurrentLineHighlightColor()).isEqualTo(own.currentLineHighlight);
        assertThat(pane.getGutter().getBackground()).isEqualTo(beforeAdding ? own.bgColor : own.gutterBackgroundColor);
    }

    @Test
    void aSchemeMadeForWhiteStaysOnWhite() throws Exception {
        SyntaxScheme own = load("eclipse").scheme;
        add();
        Swing.run(() -> editor.setSyntaxScheme(own));
        changeToDark();

        assertThat(colors(editor.getSyntaxScheme())).isEqualTo(colors(load("eclipse").scheme));
        assertThat(editor.getBackground()).isEqualTo(Color.WHITE);
        assertThat(contrast(editor.getForeground(), Color.WHITE)).isGreaterThan(7);
    }

    @Test
    void oneColourOfTheProgramsStaysAmongTheThemes() {
        add();
        Swing.run(() -> editor.getSyntaxScheme().getStyle(TokenTypes.RESERVED_WORD).foreground = Color.RED);
        changeToDark();

        assertThat(editor.getForegroundForTokenType(TokenTypes.RESERVED_WORD)).isEqualTo(Color.RED);
        assertThat(editor.getBackground()).isEqualTo(UIManager.getColor("TextArea.background"));
    }

    @Test
    void tokensSuitABackgroundOfTheProgramsOwn() {
        Color cream = new Color(0xfffbe6);
        add();
        Swing.run(() -> editor.setBackground(cream));
        changeToDark();

        assertThat(editor.getBackground()).isEqualTo(cream);
        assertEveryTokenCanBeRead();
    }

    @Test
    void anotherLookGetsTheLibrarysDefaultsBack() {
        add();
        changeToDark();
        setLook(NimbusLookAndFeel.class.getName());

        RSyntaxTextArea stock = Swing.get(RSyntaxTextArea::new);
        assertThat(colors(editor.getSyntaxScheme())).isEqualTo(colors(stock.getSyntaxScheme()));
        assertThat(editor.getBackground()).isEqualTo(stock.getBackground());
        assertThat(editor.getForeground()).isEqualTo(stock.getForeground());
        assertThat(editor.getFont()).isEqualTo(stock.getFont());
        assertThat(pane.getGutter().getBackground()).isEqualTo(stock.getBackground());
    }

    private void add() {
        pane = Swing.get(() -> new RTextScrollPane(editor));
    }

    private void changeToDark() {
        source.change(DARK);
        Swing.run(() -> new JPanel().add(pane));
    }

    private void assertEveryTokenCanBeRead() {
        assertThat(IntStream.range(1, TokenTypes.DEFAULT_NUM_TOKEN_TYPES))
                .allMatch(type -> contrast(editor.getForegroundForTokenType(type), editor.getBackground()) >= 4.5);
    }

    private static List<Color> colors(SyntaxScheme scheme) {
        return Stream.of(scheme.getStyles()).map(style -> style.foreground).toList();
    }

    private static Theme load(String name) throws Exception {
        return Theme.load(Theme.class.getResourceAsStream("themes/" + name + ".xml"));
    }
}
