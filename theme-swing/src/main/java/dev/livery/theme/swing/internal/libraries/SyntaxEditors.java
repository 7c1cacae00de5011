package dev.livery.theme.swing.internal.libraries;

import static dev.livery.theme.swing.internal.libraries.ReplacedColor.rgba;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.internal.connector.CodeColors;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.plaf.UIResource;
import org.jspecify.annotations.Nullable;

/** RSyntaxTextArea and its gutter. Only what still has the library's default is changed, and it can be changed back. */
public final class SyntaxEditors {
    static final String SYNTAX_TEXT_AREA = "org.fife.ui.rsyntaxtextarea.RSyntaxTextArea";

    private static final double MIN_CONTRAST = 3;
    private static final List<Rgba> PLAIN_BACKGROUNDS = List.of(Rgba.rgb(0xffffff), Rgba.rgb(0x1e1e1e));

    /** A bean property, the library's default for it, and the colour that it gets. */
    private record Property(String name, int stock, Function<CodeColors, Rgba> color) {}

    private static final List<Property> OF_EDITOR = List.of(
            new Property("Foreground", 0x000000, CodeColors::text),
            new Property("CaretColor", 0xff3333, CodeColors::text),
            new Property("SelectionColor", 0xc8c8ff, colors -> colors.tint(colors.selection())),
            new Property("SelectedTextColor", 0xffffff, CodeColors::text),
            new Property("CurrentLineHighlightColor", 0xffffaa, CodeColors::currentLine),
            new Property("MarginLineColor", 0xffe0e0, SyntaxEditors::line),
            new Property("MarkAllHighlightColor", 0xffc800, CodeColors::match));
    private static final List<Property> OF_SYNTAX_EDITOR = List.of(
            new Property("MarkOccurrencesColor", 0xe0e0e0, colors -> colors.tint(colors.comment())),
            new Property("MatchedBracketBGColor", 0xeaeaff, colors -> colors.tint(colors.keyword())),
            new Property("MatchedBracketBorderColor", 0x000080, CodeColors::keyword),
            new Property("TabLineColor", 0x808080, SyntaxEditors::line),
            new Property("HyperlinkForeground", 0x0000ff, CodeColors::link));
    private static final List<Property> OF_GUTTER = List.of(
            new Property("BorderColor", 0xdddddd, SyntaxEditors::line),
            new Property("LineNumberColor", 0x808080, CodeColors::comment),
            new Property("FoldIndicatorForeground", 0x808080, CodeColors::comment),
            new Property("FoldBackground", 0xffffff, CodeColors::background));
    private static final List<Property> OF_EMBEDDED_LANGUAGES = List.of(
            new Property("SecondaryLanguageBackground", 0xfff0cc, colors -> faint(colors, colors.number())),
            new Property("SecondaryLanguageBackground", 0xdafeda, colors -> faint(colors, colors.string())),
            new Property("SecondaryLanguageBackground", 0xffe0f0, colors -> faint(colors, colors.name())));

    /** It is no {@link UIResource}, so a new look does not put a proportional font in its place. */
    private static final class ThemeFont extends Font {
        ThemeFont(Font font) {
            super(font);
        }
    }

    private SyntaxEditors() {}

    public static boolean isEditor(Component component) {
        return Foreign.is(component, "org.fife.ui.rtextarea.RTextArea");
    }

    static void restyle(JComponent editor, @Nullable ResolvedTheme theme) {
        boolean ownBackground = !isStockBackground(editor.getBackground());
        SyntaxTokens tokens = new SyntaxTokens(editor, !ownBackground);
        // A background and a scheme together are a whole theme of the program's.
        boolean ownTheme = ownBackground && !tokens.anyIsLiverys();
        CodeColors colors = theme == null || ownTheme || editor.getBackground() == null
                ? null
                : CodeColors.on(ownBackground ? rgba(editor.getBackground()) : background(editor, tokens), theme);

        if (!ownBackground) {
            editor.setBackground(colors == null ? Color.WHITE : new ReplacedColor(colors.background(), Color.WHITE));
        }
        tokens.color(colors);
        OF_EDITOR.forEach(property -> set(editor, property, colors));
        if (Foreign.is(editor, SYNTAX_TEXT_AREA)) {
            OF_SYNTAX_EDITOR.forEach(property -> set(editor, property, colors));
            for (int i = 0; i < OF_EMBEDDED_LANGUAGES.size(); i++) {
                set(editor, OF_EMBEDDED_LANGUAGES.get(i), colors, i + 1);
            }
        }
        Font stock = (Font) Foreign.call(editor, "getDefaultFont");
        Font mono = colors == null ? null : UIManager.getFont("monospaced.font");
        setFont(editor, "Font", stock, mono);
        if (SwingUtilities.getAncestorOfClass(JScrollPane.class, editor) instanceof JScrollPane pane
                && Foreign.is(pane, "org.fife.ui.rtextarea.RTextScrollPane")
                && Foreign.call(pane, "getGutter") instanceof JComponent gutter) {
            restyleGutter(gutter, editor, colors);
            setFont(gutter, "LineNumberFont", stock, editor.getFont() instanceof ThemeFont ? mono : null);
        }
        editor.repaint();
    }

    /** A gutter is made after its editor has been added, and is in the scroll pane only while it shows something. */
    static void restyleOwnerOfGutter(JComponent gutter, @Nullable ResolvedTheme theme) {
        if (SwingUtilities.getAncestorOfClass(JScrollPane.class, gutter) instanceof JScrollPane pane
                && firstEditor(pane.getViewport()) instanceof JComponent editor) {
            restyle(editor, theme);
        }
    }

    private static void restyleGutter(JComponent gutter, JComponent editor, @Nullable CodeColors colors) {
        Color paper = editor.getBackground();
        if (paper != null && isStockBackground(gutter.getBackground())) {
            gutter.setBackground(colors == null ? paper : new ReplacedColor(colors.background(), Color.WHITE));
        }
        CodeColors suiting = gutter.getBackground().equals(paper) ? colors : null;
        OF_GUTTER.forEach(property -> set(gutter, property, suiting));
    }

    /** Takes the theme's background, unless more of the program's own colours can be read on a plain one. */
    private static Rgba background(JComponent editor, SyntaxTokens tokens) {
        List<Color> inks = new ArrayList<>(tokens.programsColors());
        if (!isStock(editor.getForeground(), 0x000000)) {
            inks.add(editor.getForeground());
        }
        Rgba best = rgba(UIManager.getColor("TextArea.background"));
        for (Rgba plain : PLAIN_BACKGROUNDS) {
            best = unreadable(inks, plain) < unreadable(inks, best) ? plain : best;
        }
        return best;
    }

    private static long unreadable(List<Color> inks, Rgba background) {
        return inks.stream()
                .filter(ink -> rgba(ink).contrastWith(background) < MIN_CONTRAST)
                .count();
    }

    private static void set(Object bean, Property property, @Nullable CodeColors colors, Object... index) {
        if (Foreign.call(bean, "get" + property.name(), index) instanceof Color now && isStock(now, property.stock())) {
            List<Object> arguments = new ArrayList<>(List.of(index));
            arguments.add(
                    colors == null
                            ? ReplacedColor.original(now)
                            : new ReplacedColor(property.color().apply(colors), now));
            Foreign.call(bean, "set" + property.name(), arguments.toArray());
        }
    }

    private static void setFont(Object bean, String property, @Nullable Font stock, @Nullable Font wanted) {
        Object now = Foreign.call(bean, "get" + property);
        if (wanted == null) {
            if (now instanceof ThemeFont) {
                Foreign.call(bean, "set" + property, stock);
            }
        } else if (now instanceof ThemeFont ? !now.equals(wanted) : now != null && now.equals(stock)) {
            Foreign.call(bean, "set" + property, new ThemeFont(wanted));
        }
    }

    private static boolean isStock(Color color, int stock) {
        return color instanceof ReplacedColor || color instanceof UIResource || color.equals(new Color(stock));
    }

    @SuppressWarnings("ReferenceEquality") // The white of a theme that the program loaded is another object.
    private static boolean isStockBackground(@Nullable Color color) {
        return color == Color.WHITE || color instanceof ReplacedColor || color instanceof UIResource;
    }

    private static @Nullable Component firstEditor(Component root) {
        if (isEditor(root)) {
            return root;
        }
        for (Component child : root instanceof Container parent ? parent.getComponents() : new Component[0]) {
            Component editor = firstEditor(child);
            if (editor != null) {
                return editor;
            }
        }
        return null;
    }

    private static Rgba line(CodeColors colors) {
        return colors.background().mix(colors.text(), 0.15);
    }

    private static Rgba faint(CodeColors colors, Rgba hue) {
        return colors.background().mix(hue, 0.08);
    }
}
