package dev.livery.shell.internal.base;

import dev.livery.shell.Failures;
import dev.livery.shell.internal.plugin.PluginPages;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import java.util.List;
import java.util.Objects;

/** The settings pages, one at a time. The tab's state names the one that shows. */
record SettingsView(ViewContext context, PluginPages contributed) implements View {
    static String keyOf(PluginPages.Page page) {
        return page.plugin() + "/" + page.title();
    }

    @Override
    public Element content() {
        List<PluginPages.Page> pages = contributed.settings();
        PluginPages.Page shown = pages.stream()
                .filter(page -> keyOf(page).equals(context.tab().state()))
                .findFirst()
                .orElse(pages.getFirst());
        List<String> keys = pages.stream().map(SettingsView::keyOf).toList();
        Element chooser = Ui.choice(
                "Page", pages.stream().map(PluginPages.Page::title).toList(), keys.indexOf(keyOf(shown)), index -> {
                    context.setState(keys.get(index));
                    context.refresh();
                });
        return Ui.column(
                        Ui.row(Ui.label("Settings").as("title"), chooser, Ui.spacer())
                                .gap(16),
                        Ui.separator(),
                        Ui.keyed(keyOf(shown), contentOf(shown)).grow())
                .gap(16)
                .padded(24);
    }

    /** One plugin's broken page must not take the others with it. */
    private Element contentOf(PluginPages.Page page) {
        try {
            Element content = Objects.requireNonNull(page.content().content(context::refresh), "its content is null");
            return page.plugin().equals(BasePlugin.ID) ? content : Ui.scroll(content);
        } catch (Throwable e) {
            return Ui.column(Ui.label(page.title() + " could not be shown: " + Failures.describe(e))
                    .wrapped());
        }
    }
}
