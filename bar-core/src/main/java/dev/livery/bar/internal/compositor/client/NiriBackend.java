package dev.livery.bar.internal.compositor.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.compositor.model.Mode;
import dev.livery.bar.internal.compositor.model.Numbering;
import dev.livery.bar.internal.compositor.model.Snapshot;
import dev.livery.bar.internal.compositor.model.Toplevel;
import dev.livery.bar.internal.compositor.model.WindowAction;
import dev.livery.bar.internal.compositor.model.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** niri's event stream, which gives the whole state and then each change. An event may name what is not there yet. */
final class NiriBackend implements Backend {
    private final Link events;
    private final Path socket;
    private final Map<String, Json> workspaces = new HashMap<>();
    private final Map<String, Json> windows =
            new TreeMap<>(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()));
    private final Map<String, String> shownByOutput = new HashMap<>();
    private final Map<String, String> activeWindows = new HashMap<>();
    private final Set<String> urgentWorkspaces = new HashSet<>();
    private final Set<String> urgentWindows = new HashSet<>();
    private String focusedOutput = "";
    private String focusedWindow = "";
    private List<Json> layouts = List.of();
    private int layout;

    NiriBackend(Link events, Path socket) throws IOException {
        this.events = events;
        this.socket = socket;
        Json reply = ask(events, "\"EventStream\"");
        if (!reply.has("Ok")) {
            throw new IOException("niri has no event stream: " + reply.text("Err"));
        }
    }

    @Override
    public Link events() {
        return events;
    }

    @Override
    public boolean processEvents() throws IOException {
        boolean changed = false;
        for (String line = events.line(); line != null; line = events.line()) {
            Json event = Json.parse(line);
            changed |= apply(event.tag(), event.get(event.tag()));
        }
        return changed;
    }

    @Override
    public Snapshot snapshot() {
        List<Toplevel> open = new ArrayList<>();
        windows.forEach((id, window) -> open.add(new Toplevel(
                id,
                window.text("app_id"),
                window.text("title"),
                window.text("workspace_id"),
                outputOf(window.text("workspace_id")),
                id.equals(focusedWindow),
                urgentWindows.contains(id),
                false)));
        Set<String> occupied = open.stream().map(Toplevel::workspace).collect(Collectors.toSet());
        List<Workspace> all = new ArrayList<>();
        for (Json each : workspaces.values().stream()
                .sorted(Comparator.comparing((Json one) -> one.text("output")).thenComparing(one -> one.number("idx")))
                .toList()) {
            String id = each.text("id");
            String name = each.text(each.text("name").isEmpty() ? "idx" : "name");
            all.add(new Workspace(
                    id,
                    each.number("idx"),
                    name,
                    each.text("output"),
                    id.equals(shownByOutput.get(each.text("output"))),
                    occupied.contains(id),
                    urgentWorkspaces.contains(id)));
        }
        Map<String, String> lastFocused = new HashMap<>();
        shownByOutput.forEach(
                (output, workspace) -> lastFocused.put(output, activeWindows.getOrDefault(workspace, "")));
        return new Snapshot(
                "niri",
                List.copyOf(shownByOutput.keySet()),
                focusedOutput,
                all,
                open,
                layout >= 0 && layout < layouts.size() ? layouts.get(layout).text() : "",
                Numbering.LISTED,
                Mode.DEFAULT,
                Set.of(),
                lastFocused);
    }

    @Override
    public void focus(Workspace workspace) throws IOException, RefusedException {
        // Given an index past its last workspace, niri goes to that one.
        if (!workspace.exists()) {
            throw new RefusedException("niri has no workspace " + workspace.name());
        }
        run("FocusWorkspace", "\"reference\":{\"Id\":" + workspace.key() + "}");
    }

    @Override
    public void act(Toplevel window, WindowAction action) throws IOException, RefusedException {
        if (action == WindowAction.MINIMIZE) {
            throw new RefusedException("niri does not minimize windows");
        }
        run(action == WindowAction.CLOSE ? "CloseWindow" : "FocusWindow", "\"id\":" + window.id());
    }

    private boolean apply(String kind, Json event) {
        String id = event.text("id");
        switch (kind) {
            case "WorkspacesChanged" -> {
                workspaces.clear();
                shownByOutput.clear();
                activeWindows.clear();
                urgentWorkspaces.clear();
                event.get("workspaces").items().forEach(this::addWorkspace);
            }
            case "WorkspaceActivated" -> activate(id, event.flag("focused"));
            case "WorkspaceActiveWindowChanged" ->
                activeWindows.replace(event.text("workspace_id"), event.text("active_window_id"));
            case "WorkspaceUrgencyChanged" -> mark(urgentWorkspaces, id, event.flag("urgent"));
            case "WindowsChanged" -> {
                windows.clear();
                urgentWindows.clear();
                focusedWindow = "";
                event.get("windows").items().forEach(this::addWindow);
            }
            case "WindowOpenedOrChanged" -> addWindow(event.get("window"));
            case "WindowClosed" -> {
                windows.remove(id);
                urgentWindows.remove(id);
            }
            case "WindowFocusChanged" -> focusedWindow = id;
            case "WindowUrgencyChanged" -> mark(urgentWindows, id, event.flag("urgent"));
            case "KeyboardLayoutsChanged" -> {
                layouts = event.get("keyboard_layouts").get("names").items();
                layout = event.get("keyboard_layouts").number("current_idx");
            }
            case "KeyboardLayoutSwitched" -> layout = event.number("idx");
            default -> {
                return false;
            }
        }
        return true;
    }

    private void addWorkspace(Json workspace) {
        String id = workspace.text("id");
        workspaces.put(id, workspace);
        activeWindows.put(id, workspace.text("active_window_id"));
        mark(urgentWorkspaces, id, workspace.flag("is_urgent"));
        if (workspace.flag("is_active")) {
            activate(id, workspace.flag("is_focused"));
        }
    }

    private void activate(String workspace, boolean focused) {
        if (workspaces.containsKey(workspace)) {
            shownByOutput.put(outputOf(workspace), workspace);
            focusedOutput = focused ? outputOf(workspace) : focusedOutput;
        }
    }

    private void addWindow(Json window) {
        String id = window.text("id");
        windows.put(id, window);
        mark(urgentWindows, id, window.flag("is_urgent"));
        if (window.flag("is_focused") || id.equals(focusedWindow)) {
            focusedWindow = window.flag("is_focused") ? id : "";
        }
    }

    private String outputOf(String workspace) {
        return workspaces.getOrDefault(workspace, Json.ABSENT).text("output");
    }

    private static void mark(Set<String> ids, String id, boolean marked) {
        if (marked) {
            ids.add(id);
        } else {
            ids.remove(id);
        }
    }

    /** The event stream's own connection takes no more requests. */
    private void run(String action, String fields) throws IOException, RefusedException {
        try (Link link = Link.open(socket)) {
            Json reply = ask(link, "{\"Action\":{\"" + action + "\":{" + fields + "}}}");
            if (!reply.has("Ok")) {
                throw new RefusedException(reply.text("Err"));
            }
        }
    }

    private static Json ask(Link link, String request) throws IOException {
        link.send((request + "\n").getBytes(UTF_8));
        return Json.parse(link.replyLine());
    }
}
