package dev.livery.shell.editor.internal.search;

import dev.livery.shell.Command;
import dev.livery.shell.CommandIds;
import dev.livery.shell.Severity;
import dev.livery.shell.Workbench;
import dev.livery.shell.layout.Region;
import dev.livery.shell.plugin.PluginContext;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import dev.livery.shell.view.ViewType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The views and commands that search and replace in many files. */
final class SearchInFiles {
    private static final String SEARCH = "livery.search";
    private static final String PREVIEW = "livery.replace";

    private final Workbench workbench;
    private @Nullable SearchView searchView;
    private @Nullable ReplaceView replaceView;
    /** What the view that is about to be created shall do. */
    private ReplaceView.@Nullable Request request;

    private boolean wantsReplace;

    SearchInFiles(Workbench workbench) {
        this.workbench = workbench;
    }

    void addViews(PluginContext context) {
        context.addView(
                ViewType.of(SEARCH, "Search", Region.LEFT, this::createSearch).withIcon("action-search"));
        context.addView(ViewType.of(PREVIEW, "Replace in Files", Region.CENTER, this::createPreview)
                .withIcon("action-edit")
                .unlisted());
    }

    List<Command> commands() {
        return List.of(
                Command.of(CommandIds.SEARCH_FILES, "Search in Files\u2026", (w, payload) -> openSearch(false))
                        .withShortcut("Mod+Shift+F"),
                Command.of(CommandIds.REPLACE_IN_FILES, "Replace in Files\u2026", (w, payload) -> openSearch(true))
                        .withShortcut("Mod+Shift+H"),
                step(CommandIds.NEXT_RESULT, "Next Search Result", true).withShortcut("F4"),
                step(CommandIds.PREVIOUS_RESULT, "Previous Search Result", false)
                        .withShortcut("Shift+F4"));
    }

    private Command step(String id, String title, boolean forward) {
        return Command.of(id, title, (w, payload) -> {
                    if (searchView != null) {
                        searchView.step(forward);
                    }
                })
                .enabledWhen((w, payload) -> searchView != null && searchView.hasResults());
    }

    private View createSearch(ViewContext context) {
        SearchView view = new SearchView(context, selected(), this::preview);
        view.focus("", wantsReplace);
        wantsReplace = false;
        searchView = view;
        return view;
    }

    private View createPreview(ViewContext context) {
        ReplaceView.Request wanted = request;
        request = null;
        if (wanted == null) {
            // The layout has brought the tab back, but a preview does not outlast its view.
            workbench.runLater(() -> workbench.close(context.tab().id()));
            return Ui::spacer;
        }
        replaceView = new ReplaceView(context, wanted);
        return replaceView;
    }

    private void openSearch(boolean replaces) {
        String selected = selected();
        wantsReplace = replaces;
        if (!workbench.open(SEARCH) && searchView != null) {
            searchView.focus(selected, replaces);
        }
    }

    private void preview(ReplaceView.Request next) {
        if (replaceView != null && replaceView.isReplacing()) {
            workbench.notice(Severity.WARNING, "The last replacement is still running.");
        } else {
            workbench.layout().tabs().stream()
                    .filter(tab -> tab.view().equals(PREVIEW))
                    .forEach(tab -> workbench.close(tab.id()));
            request = next;
        }
        workbench.open(PREVIEW);
    }

    private String selected() {
        return workbench.editors().active().map(SearchCommands::selectedIn).orElse("");
    }
}
