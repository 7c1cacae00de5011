package dev.livery.theme.swing.internal.libraries;

import dev.livery.theme.ResolvedTheme;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * Themes one kind of component, where the look and feel's defaults do not reach.
 *
 * @param restyle gives a component the theme, or without one takes it back. It may run any number of times
 * @param triggers the properties after whose change it runs again
 */
public record Adapter(
        Predicate<JComponent> suits, BiConsumer<JComponent, @Nullable ResolvedTheme> restyle, Set<String> triggers) {

    private static final String SWINGX = "org.jdesktop.swingx.";

    private static final List<Adapter> ALL = List.of(
            new Adapter(SyntaxEditors::isEditor, SyntaxEditors::restyle, Set.of("background", "RSTA.syntaxScheme")),
            of("org.fife.ui.rtextarea.Gutter", SyntaxEditors::restyleOwnerOfGutter),
            of(SWINGX + "JXTable", SwingXStripes::restyle, "highlighters", "UI"),
            of(SWINGX + "JXList", SwingXStripes::restyle, "highlighters", "UI"),
            of(SWINGX + "JXTree", SwingXStripes::restyle, "highlighters", "UI"),
            of(SWINGX + "JXTitledPanel", SwingXParts::restyleTitledPanel, "UI"),
            of(SWINGX + "JXDatePicker$TodayPanel", SwingXParts::restyleTodayPanel),
            of(SWINGX + "plaf.basic.BasicCalendarHeaderHandler$BasicCalendarHeader", SwingXParts::restyleMonthHeader),
            of(SWINGX + "JXHyperlink", SwingXParts::restyleLink, "UI"),
            new Adapter(SwingXParts::isDatePickersButton, SwingXParts::restyleDatePickersButton, Set.of()),
            new Adapter(SwingXParts::hasPrompt, SwingXParts::restylePrompt, Set.of("UI")));

    public static @Nullable Adapter find(JComponent component) {
        for (Adapter adapter : ALL) {
            if (adapter.suits.test(component)) {
                return adapter;
            }
        }
        return null;
    }

    private static Adapter of(
            String className, BiConsumer<JComponent, @Nullable ResolvedTheme> restyle, String... triggers) {
        return new Adapter(component -> Foreign.is(component, className), restyle, Set.of(triggers));
    }
}
