package dev.livery.bar.internal.compositor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.compositor.model.ScopedState;
import dev.livery.bar.internal.compositor.model.Snapshot;
import dev.livery.bar.internal.compositor.model.WindowAction;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.testdesktop.Wait;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/** The shared client in a given environment, and what it has reported. */
final class Watcher implements AutoCloseable {
    final List<String> warnings = new CopyOnWriteArrayList<>();
    final Compositor compositor;
    private final Services services;

    Watcher(Map<String, String> environment) {
        services = new Services(environment, new Messages(warnings::add));
        compositor = Compositor.of(services);
        compositor.watch(() -> {});
    }

    /** Waits for workspaces, each written as {@code number:name@output}, then * if shown, + if occupied and ! if urgent. */
    void seesWorkspaces(String... wanted) {
        sees(
                List.of(wanted),
                snapshot -> snapshot.workspaces().stream()
                        .map(each -> each.number() + ":" + each.name() + "@" + each.output() + (each.shown() ? "*" : "")
                                + (each.occupied() ? "+" : "") + (each.urgent() ? "!" : ""))
                        .toList());
    }

    /** Waits for windows, each written as {@code app/title@output}, then * if focused, ! if urgent and _ if minimized. */
    void seesWindows(String... wanted) {
        sees(
                List.of(wanted),
                snapshot -> snapshot.windows().stream()
                        .map(each ->
                                each.appId() + "/" + each.title() + "@" + each.output() + (each.focused() ? "*" : "")
                                        + (each.urgent() ? "!" : "") + (each.minimized() ? "_" : ""))
                        .toList());
    }

    /** Waits for one of the provider's signals about the whole desktop. */
    void seesSignal(String key, String wanted) {
        sees(
                wanted,
                snapshot -> CompositorProvider.describeDesktop(ScopedState.of(snapshot))
                        .getOrDefault(key, "unset"));
    }

    void sees(Object wanted, Function<Snapshot, Object> part) {
        Wait.within(
                Duration.ofSeconds(15), () -> part.apply(compositor.snapshot()).equals(wanted));
        assertThat(part.apply(compositor.snapshot())).as(warnings.toString()).isEqualTo(wanted);
    }

    void warnsOf(String text) {
        Wait.until("a warning of " + text, warnings::toString, all -> all.contains(text));
    }

    void focus(String workspace) {
        compositor.focus(compositor.snapshot().workspaces().stream()
                .filter(each -> each.name().equals(workspace))
                .findFirst()
                .orElseThrow());
    }

    void act(String appId, WindowAction action) {
        compositor.act(
                compositor.snapshot().windows().stream()
                        .filter(each -> each.appId().equals(appId))
                        .findFirst()
                        .orElseThrow(),
                action);
    }

    /** Waits for a server to have logged exactly these requests, and forgets them. */
    static void awaitRequests(List<String> log, String... wanted) {
        Wait.within(Duration.ofSeconds(15), () -> log.size() >= wanted.length);
        assertThat(log).containsExactly(wanted);
        log.clear();
    }

    @Override
    public void close() {
        services.close();
    }
}
