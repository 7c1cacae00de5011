package dev.livery.shell.plugin;

import dev.livery.shell.view.Element;

/** A page of Settings. */
@FunctionalInterface
public interface SettingsPage {
    /** Describes the page. It is asked again after its plugin's configuration changes, and after {@code refresh}. */
    Element content(Runnable refresh);
}
