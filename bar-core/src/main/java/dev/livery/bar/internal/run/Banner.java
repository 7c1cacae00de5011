package dev.livery.bar.internal.run;

import dev.livery.bar.internal.frontend.Screen;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which errors the user sees, and when. It lives on the Lua thread. */
final class Banner {
    private static final int MAX_PLACES = 20;

    private record Notice(String heading, String message) {}

    private final Set<String> places = new HashSet<>();
    private Set<String> placesBefore = Set.of();
    private @Nullable Screen screen;
    private @Nullable Notice waiting;
    private boolean loading;

    void attach(Screen opened) {
        screen = opened;
        showWaiting();
    }

    /** Holds errors back, since the new scene would take them away. */
    void loadBegan() {
        loading = true;
        waiting = null;
        placesBefore = Set.copyOf(places);
        places.clear();
    }

    void loadEnded() {
        loading = false;
        showWaiting();
    }

    /** Takes the place of whatever the failed load had to show. */
    void loadFailed(String heading, String message) {
        // The old scene runs on, and its known errors must not cover this one.
        places.clear();
        places.addAll(placesBefore);
        waiting = new Notice(heading, message);
        loadEnded();
    }

    /** A timer may fail each second, so each line of Lua gets one banner, and a dismissed one stays away. */
    void callbackFailed(String message) {
        int end = message.indexOf(": ");
        if (places.size() < MAX_PLACES && places.add(end < 0 ? message : message.substring(0, end))) {
            waiting = waiting != null ? waiting : new Notice("A function of the configuration failed", message);
            showWaiting();
        }
    }

    private void showWaiting() {
        if (screen != null && waiting != null && !loading) {
            screen.showError(waiting.heading(), waiting.message());
            waiting = null;
        }
    }
}
