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
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Hyprland's two sockets: one for events, and one that takes a single request and hangs up. */
final class HyprlandBackend implements Backend {
    private static final Pattern MATTERS =
            Pattern.compile("workspace|window|monitor|focusedmon|activespecial|configreloaded|submap");
    private static final String SHELF = "special:minimized";

    private final Link events;
    private final Path requests;
    /** Only an event tells of urgency, and nothing tells of its end. */
    private final Set<String> urgent = new HashSet<>();
    /** Hyprland lists windows in stacking order. */
    private final Set<String> byAge = new LinkedHashSet<>();

    private final HyprlandKeyboards keyboards = new HyprlandKeyboards();
    private String submap;
    private String focusedOutput = "";
    private String focusedWorkspace = "1";
    private boolean speaksLua;

    HyprlandBackend(Link events, Path requests) throws IOException {
        this.events = events;
        this.requests = requests;
        keyboards.update(query("devices"));
        // Its JSON for this request is broken in some versions, and older ones lack the request.
        String current = ask("/submap").strip();
        submap = current.equals("default") || current.equals("unknown request") ? "" : current;
    }

    @Override
    public Link events() {
        return events;
    }

    @Override
    public boolean processEvents() {
        boolean changed = false;
        for (String line = events.line(); line != null; line = events.line()) {
            String[] parts = line.split(">>", 2);
            String data = parts[parts.length - 1];
            switch (parts[0]) {
                case "urgent" -> urgent.add("0x" + data);
                case "activewindowv2", "closewindow" -> urgent.remove("0x" + data);
                case "activelayout" -> keyboards.announce(data);
                case "submap" -> submap = data;
                default -> {}
            }
            changed |= parts[0].equals("urgent")
                    || parts[0].equals("activelayout")
                    || MATTERS.matcher(parts[0]).find();
        }
        return changed;
    }

    @Override
    public Snapshot snapshot() throws IOException {
        List<String> outputs = new ArrayList<>();
        Set<String> shown = new HashSet<>();
        Set<String> overlaid = new HashSet<>();
        for (Json monitor : query("monitors").items()) {
            outputs.add(monitor.text("name"));
            shown.add(selector(monitor.get("activeWorkspace")));
            overlaid.add(selector(monitor.get("specialWorkspace")));
            if (monitor.flag("focused")) {
                focusedOutput = monitor.text("name");
                focusedWorkspace = selector(monitor.get("activeWorkspace"));
            }
        }
        List<Json> listed = new ArrayList<>(query("workspaces").items());
        listed.sort(Comparator.comparing(each -> number(each) > 0 ? number(each) : Integer.MAX_VALUE));
        Map<String, String> outputOf = new HashMap<>();
        listed.forEach(each -> outputOf.put(selector(each), each.text("monitor")));
        List<Toplevel> windows = windows(outputOf);
        Map<String, String> lastFocused = new HashMap<>();
        for (Json each : listed) {
            String key = selector(each);
            String last = each.text("lastwindow");
            // A special workspace lies over the ordinary one, and the last window may have been moved away.
            boolean inFront =
                    overlaid.contains(key) || (shown.contains(key) && !lastFocused.containsKey(each.text("monitor")));
            if (inFront
                    && windows.stream()
                            .anyMatch(window -> window.id().equals(last)
                                    && window.workspace().equals(key))) {
                lastFocused.put(each.text("monitor"), last);
            }
        }
        if (keyboards.hasNews()) {
            keyboards.update(query("devices"));
        }
        Set<String> calling = windows.stream()
                .filter(Toplevel::urgent)
                .map(Toplevel::workspace)
                .collect(Collectors.toSet());
        List<Workspace> workspaces = listed.stream()
                .filter(each -> !isSpecial(selector(each)))
                .map(each -> new Workspace(
                        selector(each),
                        number(each),
                        each.text("name"),
                        each.text("monitor"),
                        shown.contains(selector(each)),
                        true,
                        calling.contains(selector(each))))
                .toList();
        Set<String> scratchpad = windows.stream()
                .filter(window -> isSpecial(window.workspace()))
                .map(Toplevel::id)
                .collect(Collectors.toSet());
        return new Snapshot(
                "hyprland",
                outputs,
                focusedOutput,
                workspaces,
                windows,
                keyboards.layout(),
                Numbering.SHARED,
                new Mode(submap, false),
                scratchpad,
                lastFocused);
    }

    @Override
    public void focus(Workspace workspace) throws IOException, RefusedException {
        if (!workspace.exists() && !workspace.output().equals(focusedOutput)) {
            dispatch("focusmonitor " + workspace.output(), "focus({monitor = " + quoted(workspace.output()) + "})");
        }
        String target = workspace.exists() ? workspace.key() : selectorOfNew(workspace);
        dispatch(
                "workspace " + target,
                "focus({workspace = " + (target.matches("\\d+") ? target : quoted(target)) + "})");
    }

    @Override
    public void act(Toplevel window, WindowAction action) throws IOException, RefusedException {
        String address = "address:" + window.id();
        if (action == WindowAction.CLOSE) {
            dispatch("closewindow " + address, "window.close({window = " + quoted(address) + "})");
        } else if (action == WindowAction.MINIMIZE) {
            move(address, SHELF);
        } else {
            if (window.minimized()) {
                move(address, focusedWorkspace);
            }
            dispatch("focuswindow " + address, "focus({window = " + quoted(address) + "})");
        }
    }

    private List<Toplevel> windows(Map<String, String> outputOf) throws IOException {
        String focused = query("activewindow").text("address");
        urgent.remove(focused);
        Map<String, Toplevel> found = new LinkedHashMap<>();
        for (Json client : query("clients").items()) {
            String address = client.text("address");
            String workspace = selector(client.get("workspace"));
            if (!client.text("mapped").equals("false")) {
                found.put(
                        address,
                        new Toplevel(
                                address,
                                client.text("class"),
                                client.text("title"),
                                workspace,
                                outputOf.getOrDefault(workspace, ""),
                                address.equals(focused),
                                urgent.contains(address),
                                workspace.equals(SHELF)));
            }
        }
        urgent.retainAll(found.keySet());
        byAge.retainAll(found.keySet());
        byAge.addAll(found.keySet());
        return byAge.stream()
                .map(address -> Objects.requireNonNull(found.get(address)))
                .toList();
    }

    /**
     * Returns what a dispatcher calls a workspace. Until 0.56 named and special ones have negative ids, which it would
     * take for a step backwards. Since then they have a type and an address, which stays when they are renamed.
     */
    private static String selector(Json workspace) {
        if (number(workspace) > 0) {
            return Integer.toString(number(workspace));
        }
        String address = workspace.text(workspace.has("address") ? "address" : "name");
        if (workspace.text("type").equals("special") || (!workspace.has("type") && address.equals("special"))) {
            return isSpecial(address) ? address : "special:" + address;
        }
        return !workspace.has("type") && isSpecial(address) ? address : "name:" + address;
    }

    private static String selectorOfNew(Workspace workspace) {
        if (workspace.number() > 0) {
            return Integer.toString(workspace.number());
        }
        return workspace.name().matches("[1-9][0-9]*") ? workspace.name() : "name:" + workspace.name();
    }

    private static int number(Json workspace) {
        return workspace.number(workspace.text("type").equals("numbered") ? "address" : "id");
    }

    private static boolean isSpecial(String selector) {
        return selector.startsWith("special:");
    }

    private void move(String address, String workspace) throws IOException, RefusedException {
        dispatch(
                "movetoworkspacesilent " + workspace + "," + address,
                "window.move({window = " + quoted(address) + ", workspace = " + quoted(workspace)
                        + ", follow = false})");
    }

    /** Which syntax works depends on the language of Hyprland's configuration, so the one that last worked goes first. */
    private void dispatch(String classic, String lua) throws IOException, RefusedException {
        String first =
                ask("/dispatch " + (speaksLua ? "hl.dsp." + lua : classic)).strip();
        if (!first.equals("ok")) {
            if (!ask("/dispatch " + (speaksLua ? classic : "hl.dsp." + lua))
                    .strip()
                    .equals("ok")) {
                throw new RefusedException(first);
            }
            speaksLua = !speaksLua;
        }
    }

    private static String quoted(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char each = text.charAt(i);
            literal.append(
                    each < ' ' || each == '"' || each == '\\'
                            ? String.format(Locale.ROOT, "\\%03d", (int) each)
                            : String.valueOf(each));
        }
        return literal.append('"').toString();
    }

    private Json query(String what) throws IOException {
        return Json.parse(ask("j/" + what));
    }

    /** Hyprland stands still for as long as a connection is open. */
    private String ask(String request) throws IOException {
        try (Link link = Link.open(requests)) {
            link.send(request.getBytes(UTF_8));
            return new String(link.replyToEnd(), UTF_8);
        }
    }
}
