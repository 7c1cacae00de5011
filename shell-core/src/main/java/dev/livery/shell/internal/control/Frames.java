package dev.livery.shell.internal.control;

import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.Style;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.Tab;
import dev.livery.theme.Subscription;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Ends each batch of changes: tells the layout's listeners, then sends the front-end one frame. */
final class Frames {
    private final Session session;
    private final List<Consumer<Layout>> listeners = new CopyOnWriteArrayList<>();
    private @Nullable Style style;
    private Layout announced;
    private int epoch;
    private boolean scheduled;
    private boolean wantsFocus;

    Frames(Session session, Layout first) {
        this.session = session;
        announced = first;
    }

    Subscription onLayoutChange(Consumer<Layout> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    void forget(Predicate<Object> owned) {
        listeners.removeIf(owned);
    }

    /** Schedules no frame until {@link #render} has been called. */
    void hold() {
        scheduled = true;
    }

    /** Marks the layout as a new one, and not an edit of the last. */
    void startEpoch() {
        epoch++;
    }

    void dropStyle() {
        style = null;
    }

    /** Gives the active tab the keyboard after the next frame that has no overlay. */
    void wantFocus() {
        wantsFocus = true;
    }

    void schedule() {
        if (!scheduled && !session.hasEnded()) {
            scheduled = true;
            session.host().runLater(this::render);
        }
    }

    void render() {
        scheduled = false;
        if (session.hasEnded()) {
            return;
        }
        if (!announced.equals(session.layout())) {
            Layout changed = session.layout();
            announced = changed;
            listeners.forEach(listener -> session.guard("A layout listener", () -> listener.accept(changed)));
        }
        session.views().update();
        if (session.hasEnded()) {
            return;
        }
        if (style == null) {
            style = Style.of(session.product().appearance, session::notice);
        }
        session.host().render(frame(style));
        if (wantsFocus && !session.overlays().isOpen()) {
            wantsFocus = false;
            session.tabs().active().ifPresent(tab -> session.host().focusView(tab.id()));
        }
    }

    private Frame frame(Style worn) {
        return new Frame(
                epoch,
                title(),
                worn,
                session.menus().roots(),
                session.bars().toolbar(),
                session.mode().placement,
                session.layout(),
                session.views().marks(),
                session.notices().element(),
                session.bars().statusBar(),
                session.overlays().element());
    }

    private String title() {
        ModeData mode = session.mode();
        String name = mode.title.isEmpty() ? session.product().title : mode.title;
        Tab tab = mode.launcher ? null : session.tabs().document().orElse(null);
        return tab == null ? name : (session.views().isDirty(tab.id()) ? "*" : "") + tab.title() + " - " + name;
    }
}
