package dev.livery.shell.fx;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.internal.frontend.Style;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.fx.FxTheme;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.text.Font;

/** Keeps the theme and the workbench's own stylesheets on every window. */
final class Stylesheets implements AutoCloseable {
    private final Context context;
    private final FxTheme theme;
    private final String shapes = shapes();
    private final ObservableList<String> sheets = FXCollections.observableArrayList();

    Stylesheets(Context context) {
        this.context = context;
        theme = FxTheme.apply(context.shell.theme());
        theme.themeProperty().addListener((property, before, now) -> restyle());
    }

    ObservableList<String> sheets() {
        return sheets;
    }

    void setStyle(Style style) {
        if (context.changeStyle(style)) {
            restyle();
        }
    }

    @Override
    public void close() {
        theme.close();
    }

    private static String shapes() {
        try (InputStream file = Stylesheets.class.getResourceAsStream("shapes.css")) {
            return new String(Objects.requireNonNull(file).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The lengths that grow with the zoom. A glyph's shape has its own size, so it is scaled. */
    private String zoomedShapes() {
        return """
                .lv-glyph { -fx-padding: %2$s; -fx-scale-x: %1$s; -fx-scale-y: %1$s; }
                .lv-lines .virtual-flow .sheet > .list-cell { -fx-padding: 0 %3$s; }
                .lv-editor.code-area { -fx-content-padding: %4$s %5$s %4$s %4$s; }
                """.formatted(
                        context.zoom(), context.zoomed(5), context.zoomed(12), context.zoomed(4), context.zoomed(8));
    }

    private void restyle() {
        Style style = context.style();
        ResolvedTheme current = theme.getTheme();
        context.theme.set(current);
        context.rowHeight.set(style.rowHeight(current));
        context.tabHeight.set(style.tabHeight(current));
        context.minPanelSize.set(style.minPanelSize(current));
        String css = shapes
                + zoomedShapes()
                + style.fxCss(current, family -> Font.font(family).getFamily().equalsIgnoreCase(family));
        List<String> next = List.of(
                "data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(StandardCharsets.UTF_8)));
        if (!next.equals(sheets)) {
            sheets.setAll(next);
        }
    }
}
