package dev.livery.theme.fx.internal.icon;

import dev.livery.icons.IconTheme;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import java.util.Iterator;
import java.util.LinkedHashMap;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;

/** Counts the times that icons were installed, changed or removed in the icon themes lately drawn from. */
final class IconFileChanges {
    private static final int MAX_WATCHED = 4;
    private static final IntegerProperty COUNT = new SimpleIntegerProperty();
    private static final LinkedHashMap<IconTheme, Subscription> WATCHED = new LinkedHashMap<>(8, 0.75f, true);

    private IconFileChanges() {}

    /** Changes on the JavaFX thread. */
    static ObservableValue<Number> count() {
        return COUNT;
    }

    static synchronized void watch(ResolvedTheme theme) {
        WATCHED.computeIfAbsent(
                theme.iconTheme().map(IconTheme::named).orElseGet(IconTheme::desktop),
                icons -> icons.onChange(() -> Platform.runLater(() -> COUNT.set(COUNT.get() + 1))));
        if (WATCHED.size() > MAX_WATCHED) {
            Iterator<Subscription> oldest = WATCHED.values().iterator();
            oldest.next().close();
            oldest.remove();
        }
    }
}
