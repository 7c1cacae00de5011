import org.jspecify.annotations.NullMarked;

/**
 * Applies a Livery theme to JavaFX 21 and later. Start at {@link dev.livery.theme.fx.FxTheme}. Only
 * {@link dev.livery.theme.fx.FxIcon} needs the module {@code dev.livery.icons}.
 *
 * @provides dev.livery.theme.spi.ToolkitConnector for the toolkit {@code fx} and the format {@code fx-css}
 */
@NullMarked
module dev.livery.theme.fx {
    requires static org.jspecify;
    requires static dev.livery.icons;
    requires transitive dev.livery.theme;
    requires transitive javafx.graphics;
    requires javafx.controls;

    exports dev.livery.theme.fx;
    // JavaFX instantiates the skins that a stylesheet names.
    exports dev.livery.theme.fx.internal.skin to
            javafx.controls;

    provides dev.livery.theme.spi.ToolkitConnector with
            dev.livery.theme.fx.internal.service.FxConnector;
}
