package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("wayland")
class ThemeTest extends Contract {
    @Test
    void everyWindowFollowsTheDesktopAndKeepsItsViews() {
        user.writes("alpha", "kept");
        user.runs("Move Tab to New Window");
        user.await("a second window", snapshot -> snapshot.all("window").size() == 2);
        awaitShade(false);

        user.desktop.gsettings("org.gnome.desktop.interface", "color-scheme", "prefer-dark");
        awaitShade(true);
        user.desktop.gsettings("org.gnome.desktop.interface", "color-scheme", "default");
        awaitShade(false);

        user.sees("field", "alpha", "kept");
        assertThat(user.events()).containsOnlyOnce("created alpha");
    }

    @Test
    void tabsGrowWithTheDesktopsText() {
        Rectangle before = user.sees("tab", "alpha").area();

        user.desktop.gsettings("org.gnome.desktop.interface", "text-scaling-factor", "1.5");
        user.finds(
                "a larger tab",
                snapshot -> snapshot.find("tab", "alpha")
                        .filter(tab -> tab.area().width > before.width && tab.area().height > before.height));

        user.desktop.gsettings("org.gnome.desktop.interface", "text-scaling-factor", "1.0");
        user.finds(
                "the first tab again",
                snapshot ->
                        snapshot.find("tab", "alpha").filter(tab -> tab.area().equals(before)));
    }

    @Test
    void reloadThemeReadsTheProductsTemplateAgain() {
        Supplier<String> colour =
                () -> "#%06x".formatted(user.picture(user.contentOf("alpha")).commonestColor());
        String property = toolkit.equals("fx") ? "-fx-background-color" : "background";

        user.desktop.write(TestProduct.SHEET, ".lv-surface-workbench { " + property + ": ${warning}; }");
        user.runs("Reload Theme");
        user.until("the template's colour", colour, TestProduct.BRAND::equals);

        user.desktop.write(TestProduct.SHEET, "");
        user.runs("Reload Theme");
        user.until("the theme's colour", colour, "#ffffff"::equals);
    }

    private void awaitShade(boolean dark) {
        List<Supplier<Snapshot.Thing>> parts = List.of(
                () -> user.contentOf("alpha"),
                () -> user.sees("field", "alpha"),
                () -> user.sees("tab", "alpha"),
                () -> user.sees("tab", "files"),
                () -> user.sees("menu", "File"),
                () -> user.sees("field", "Search"));
        for (Supplier<Snapshot.Thing> part : parts) {
            user.until(
                    (dark ? "a dark " : "a light ") + part.get().kind(),
                    () -> user.picture(part.get()).commonestColor() >> 8 & 0xff,
                    green -> dark ? green < 100 : green > 180);
        }
    }
}
