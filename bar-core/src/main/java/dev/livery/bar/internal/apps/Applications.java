package dev.livery.bar.internal.apps;

import dev.livery.bar.internal.config.Suggestion;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.internal.process.Programs;
import dev.livery.base.Text;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The installed programs, for Lua and the dock. Any thread but the toolkit's may call it, as a call reads files. */
public final class Applications implements AutoCloseable {
    private static final long FRESH_NANOS = 10_000_000_000L;

    private final Services services;
    private final EntryFolders folders;
    private final Programs programs;
    private final LaunchCounts counts;
    private @Nullable Starter starter;
    private @Nullable Search search;
    private long searchedAt;

    private Applications(Services services) {
        this.services = services;
        folders = new EntryFolders(services);
        programs = new Programs(services);
        counts = new LaunchCounts(services);
    }

    public static Applications of(Services services) {
        return services.get(Applications.class, Applications::new);
    }

    /** Returns every entry by its id, as it is now, also those that no launcher shows. */
    public synchronized Map<String, Application> entries() {
        return folders.look();
    }

    /** Returns the programs that fit, best first. An empty text, with which a launcher opens, looks at the folders again. */
    public synchronized List<Match> search(String typed, boolean withActions) {
        Search current = search;
        if (current == null || typed.isEmpty() || System.nanoTime() - searchedAt > FRESH_NANOS) {
            List<String> desktops =
                    List.of(services.variable("XDG_CURRENT_DESKTOP").orElse("").split(":", -1));
            List<Application> shown = entries().values().stream()
                    .filter(app ->
                            app.isShownIn(desktops) && app.refusal(programs).isEmpty())
                    .toList();
            folders.reportFaults();
            current = new Search(shown, counts.read());
            search = current;
            searchedAt = System.nanoTime();
        }
        return current.find(typed, withActions);
    }

    /** Returns the entry with an id, which may lack its ending. The exception says why it cannot be started. */
    public Application require(String id, Map<String, Application> all) throws IOException {
        String whole = all.containsKey(id) || id.endsWith(Application.SUFFIX) ? id : id + Application.SUFFIX;
        Application app = all.get(whole);
        if (app == null) {
            throw new IOException("there is no such desktop entry" + Suggestion.of(whole, all.keySet()));
        }
        String refusal = app.refusal(programs);
        if (!refusal.isEmpty()) {
            throw new IOException(refusal);
        }
        return app;
    }

    /**
     * Starts a program, or one of its actions, and counts that. Returns a message if it could not be done.
     *
     * @param terminal for an entry that needs one; empty leaves it to {@code TERMINAL}, and then to GIO's order
     */
    public synchronized @Nullable String launch(String id, String action, String terminal) {
        try {
            Application app = require(id, entries());
            if (!action.isEmpty() && !app.list("Actions").contains(action)) {
                throw new IOException(
                        "it has no action " + Text.excerpt(action) + Suggestion.of(action, app.list("Actions")));
            }
            starter = starter == null ? new Starter(services, programs) : starter;
            starter.start(
                    app,
                    action,
                    terminal.isEmpty() ? services.variable("TERMINAL").orElse("") : terminal);
            counts.add(app.id());
            search = null;
            return null;
        } catch (IOException e) {
            return Text.excerpt(id) + " was not started: " + Messages.describe(e);
        }
    }

    @Override
    public synchronized void close() {
        counts.awaitWrites();
        if (starter != null) {
            starter.close();
        }
    }
}
