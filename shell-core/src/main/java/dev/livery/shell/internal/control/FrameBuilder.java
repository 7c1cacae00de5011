package dev.livery.shell.internal.control;

import dev.livery.shell.internal.api.ModeData;
import dev.livery.shell.internal.api.ProductData;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.Style;
import dev.livery.shell.layout.Tab;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects what the parts show into a frame. */
public final class FrameBuilder {
    private final ProductData product;
    private final Supplier<ModeData> mode;
    private final LayoutModel layout;
    private final Views views;
    private final Menus menus;
    private final Toolbar toolbar;
    private final StatusBar statusBar;
    private final Notices notices;
    private final Overlays overlays;
    private final TabHints hints = new TabHints();
    private @Nullable Style style;

    public FrameBuilder(
            ProductData product,
            Supplier<ModeData> mode,
            LayoutModel layout,
            Views views,
            Menus menus,
            Toolbar toolbar,
            StatusBar statusBar,
            Notices notices,
            Overlays overlays) {
        this.product = product;
        this.mode = mode;
        this.layout = layout;
        this.views = views;
        this.menus = menus;
        this.toolbar = toolbar;
        this.statusBar = statusBar;
        this.notices = notices;
        this.overlays = overlays;
    }

    /** Has the product's style sheets read again for the next frame. */
    public void dropStyle() {
        style = null;
    }

    Frame build() {
        if (style == null) {
            style = Style.of(product.appearance, notices::warn);
        }
        return new Frame(
                layout.epoch(),
                title(),
                style,
                menus.roots(),
                toolbar.element(),
                mode.get().placement,
                layout.get(),
                hints.addTo(views.marks(), layout.get()),
                notices.element(),
                mode.get().showsStatus ? statusBar.element() : null,
                overlays.element());
    }

    private String title() {
        ModeData current = mode.get();
        String name = current.title.isEmpty() ? product.title : current.title;
        Tab tab = current.launcher ? null : layout.activeDocument().orElse(null);
        return tab == null ? name : (views.isDirty(tab.id()) ? "*" : "") + tab.title() + " - " + name;
    }
}
