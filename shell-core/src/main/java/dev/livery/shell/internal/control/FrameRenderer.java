package dev.livery.shell.internal.control;

import dev.livery.shell.internal.frontend.Host;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Ends each batch of changes: tells the layout's listeners, then sends the front-end one frame. */
public final class FrameRenderer {
    private final UiThread ui;
    private final LayoutModel layout;
    private final Views views;
    private final FrameBuilder frames;
    private final BooleanSupplier overlayIsOpen;
    private final Supplier<Host> host;

    public FrameRenderer(
            UiThread ui,
            LayoutModel layout,
            Views views,
            FrameBuilder frames,
            BooleanSupplier overlayIsOpen,
            Supplier<Host> host) {
        this.ui = ui;
        this.layout = layout;
        this.views = views;
        this.frames = frames;
        this.overlayIsOpen = overlayIsOpen;
        this.host = host;
    }

    public void render() {
        layout.announce();
        views.update();
        // A listener or a view may have quit.
        if (ui.hasEnded()) {
            return;
        }
        host.get().render(frames.build());
        if (!overlayIsOpen.getAsBoolean() && layout.takeFocusRequest()) {
            layout.activeTab().ifPresent(tab -> host.get().focusView(tab.id()));
        }
    }
}
