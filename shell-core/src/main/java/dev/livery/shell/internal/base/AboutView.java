package dev.livery.shell.internal.base;

import dev.livery.shell.internal.plugin.PluginHost;
import dev.livery.shell.internal.plugin.PluginPages;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import java.util.ArrayList;
import java.util.List;

/** The product's name, and the sections that plugins add. */
record AboutView(String product, PluginPages pages) implements View {
    @Override
    public Element content() {
        List<Element> parts = new ArrayList<>();
        parts.add(Ui.column(
                        Ui.label(product).as("title"),
                        Ui.label("Java " + Runtime.version() + " on " + System.getProperty("os.name") + ", plugin API "
                                        + PluginHost.API_VERSION)
                                .as("meta"))
                .gap(4));
        for (PluginPages.Section section : pages.about()) {
            parts.add(Ui.column(
                            Ui.label(section.title()).as("subtitle").wrapped(),
                            Ui.label(section.text()).wrapped())
                    .gap(4));
        }
        return Ui.scroll(Ui.column(parts).gap(20).padded(24));
    }
}
