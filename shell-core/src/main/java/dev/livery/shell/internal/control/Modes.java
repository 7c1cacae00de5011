package dev.livery.shell.internal.control;

import dev.livery.shell.internal.api.ModeData;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Knows whether the window holds the launcher or a workspace, and switches between them. */
public final class Modes {
    private final UiThread ui;
    private final LayoutModel layout;
    private final LayoutStorage storage;
    private final Views views;
    private final Overlays overlays;
    private final UnsavedTabs unsaved;
    private final List<Consumer<ModeData>> listeners = new ArrayList<>();
    private ModeData current;

    public Modes(
            ModeData first,
            UiThread ui,
            LayoutModel layout,
            LayoutStorage storage,
            Views views,
            Overlays overlays,
            UnsavedTabs unsaved) {
        this.ui = ui;
        this.layout = layout;
        this.storage = storage;
        this.views = views;
        this.overlays = overlays;
        this.unsaved = unsaved;
        current = first;
    }

    public ModeData current() {
        return current;
    }

    /** Calls {@code listener} with the first mode, and after each switch. */
    public void onEnter(Consumer<ModeData> listener) {
        listeners.add(listener);
    }

    /** Loads the first mode's layout. */
    public void start() {
        enter(current);
    }

    public void switchTo(ModeData next) {
        ui.require();
        overlays.dismiss();
        unsaved.confirm(view -> true, () -> {
            views.disposeAll();
            enter(next);
        });
    }

    private void enter(ModeData next) {
        current = next;
        layout.restore(storage.open(next));
        listeners.forEach(listener -> listener.accept(next));
    }
}
