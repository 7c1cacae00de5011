package dev.livery.bar.internal.compositor;

import dev.livery.bar.internal.apps.Application;
import dev.livery.bar.internal.apps.Applications;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.base.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What widgets ask of the desktop entries. It answers on a thread of its own, since there are hundreds to read. */
public final class DesktopFiles implements AutoCloseable {
    private static final long FRESH_NANOS = 10_000_000_000L;

    private final Services services;
    private final EventLoop loop;
    private Map<String, Application> byAppId = Map.of();
    private long readAt = System.nanoTime() - 2 * FRESH_NANOS;

    public DesktopFiles(Services services) {
        this.services = services;
        loop = new EventLoop("livery-desktop-files", services.messages()::failed);
    }

    /** Gives {@code found} the icon's name or path, or empty. */
    public void findIcon(String appId, Consumer<String> found) {
        loop.post(() -> {
            Application app = ownerOf(appId);
            found.accept(app == null ? "" : app.icon());
        });
    }

    /** Gives {@code found} the programs of a dock's {@code pinned}, without those that cannot be started. */
    public void findPins(Fields dock, boolean warns, Consumer<List<Pin>> found) {
        loop.post(() -> {
            Applications apps = Applications.of(services);
            Map<String, Application> all = apps.entries();
            List<Pin> pins = new ArrayList<>();
            for (String id : dock.list("pinned")) {
                try {
                    if (!id.isEmpty()) {
                        Application app = apps.require(id, all);
                        pins.add(new Pin(app.id(), app.name(), app.icon(), app.appIds()));
                    }
                } catch (IOException e) {
                    if (warns) {
                        services.messages()
                                .warn(dock.where("pinned") + ": " + Text.excerpt(id) + " is not pinned: "
                                        + Messages.describe(e));
                    }
                }
            }
            found.accept(pins.stream().distinct().toList());
        });
    }

    /** Starts the item's program: the pinned one, or else the one whose window it is. */
    public void launch(DockItem item, String terminal) {
        loop.post(() -> {
            Application owner = ownerOf(item.window().appId());
            String id = item.pin() != null
                    ? item.pin().id()
                    : owner != null ? owner.id() : item.window().appId();
            String fault = Applications.of(services).launch(id, "", terminal);
            if (fault != null) {
                services.messages().warn(fault);
            }
        });
    }

    @Override
    public void close() {
        loop.close();
    }

    private @Nullable Application ownerOf(String appId) {
        String key = appId.toLowerCase(Locale.ROOT);
        // It may have been installed since.
        if (!byAppId.containsKey(key) && System.nanoTime() - readAt > FRESH_NANOS) {
            byAppId = index(Applications.of(services).entries().values());
            readAt = System.nanoTime();
        }
        return byAppId.get(key);
    }

    /** A file's own name counts before any window class, and an entry with an icon before one without. */
    private static Map<String, Application> index(Collection<Application> entries) {
        Map<String, Application> index = new HashMap<>();
        for (int rank = 0; rank < Application.APP_IDS; rank++) {
            for (Application app : entries) {
                index.merge(
                        app.appIds().get(rank),
                        app,
                        (first, other) ->
                                first.icon().isEmpty() && !other.icon().isEmpty() ? other : first);
            }
        }
        index.remove("");
        return index;
    }
}
