package dev.livery.shell.internal.plugin;

import dev.livery.shell.plugin.SettingsPage;
import dev.livery.theme.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** What plugins add to Settings and About, and the views that follow changes to plugins. */
public final class PluginPages {
    public record Page(String plugin, String title, SettingsPage content) {}

    public record Section(String title, String text) {}

    private final List<Page> pages = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private final List<Runnable> watchers = new CopyOnWriteArrayList<>();

    public List<Page> settings() {
        return pages;
    }

    public List<Section> about() {
        return sections;
    }

    /** Calls {@code watcher}, on any thread, when a plugin's state, contributions, log or configuration changes. */
    public Subscription watch(Runnable watcher) {
        return add(watchers, watcher);
    }

    public void changed() {
        watchers.forEach(Runnable::run);
    }

    Subscription add(Page page) {
        return add(pages, page);
    }

    Subscription add(Section section) {
        return add(sections, section);
    }

    private static <T> Subscription add(List<T> list, T item) {
        list.add(item);
        return () -> list.remove(item);
    }
}
