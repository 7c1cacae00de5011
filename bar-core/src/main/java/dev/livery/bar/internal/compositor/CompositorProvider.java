package dev.livery.bar.internal.compositor;

import dev.livery.bar.internal.compositor.model.ScopedState;
import dev.livery.bar.internal.compositor.model.Snapshot;
import dev.livery.bar.internal.format.States;
import dev.livery.bar.spi.CompositorState;
import dev.livery.bar.spi.CompositorState.Window;
import dev.livery.bar.spi.CompositorState.Workspace;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The focused window and the workspaces of the output that the option {@code output} selects, and beside them the mode,
 * the scratchpad and what each output shows.
 */
public final class CompositorProvider implements Provider {
    private static final int MAX_SCRATCHPAD = 32;

    @Override
    public String name() {
        return "compositor";
    }

    @Override
    public Set<String> signals() {
        return Set.of(
                "name",
                "summary",
                "focused_mask",
                "occupied_mask",
                "urgent_mask",
                "focused_workspace",
                "focused_workspace_name",
                "focused_window.title",
                "focused_window.app_id",
                "focused_window.workspace",
                "keyboard_layout",
                "mode",
                "mode_markup",
                "scratchpad.count",
                "scratchpad.*.title",
                "scratchpad.*.app_id",
                "outputs",
                "focused_output",
                "output.*.title",
                "output.*.app_id",
                "output.*.workspace",
                "output.*.workspace_name",
                "output.*.windows",
                "output.*.focused");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of("output", "all_outputs"));
    }

    @Override
    public Map<String, String> unavailable() {
        CompositorState none = ScopedState.of(Snapshot.NONE);
        Map<String, String> values = describe(none);
        values.putAll(describeDesktop(none));
        return values;
    }

    @Override
    public void start(ProviderContext context) {
        String output = context.option("output").orElse("focused");
        boolean all = context.option("all_outputs").filter(States::isTrue).isPresent();
        Set<String> published = new HashSet<>();
        context.onCompositorChange(state -> {
            Map<String, String> values = describe(all ? state : state.onOutput(output));
            values.putAll(describeDesktop(state));
            // A signal cannot be removed, so those of an unplugged monitor or a restored window become empty.
            Set<String> gone = new HashSet<>(published);
            published.clear();
            published.addAll(values.keySet());
            for (String key : gone) {
                values.putIfAbsent(key, "");
            }
            context.publish(values);
        });
    }

    static Map<String, String> describeDesktop(CompositorState state) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("mode", state.mode());
        values.put("mode_markup", state.modeIsMarkup() ? "1" : "0");
        List<Window> hidden = state.scratchpad();
        values.put("scratchpad.count", Integer.toString(hidden.size()));
        for (int i = 0; i < Math.min(hidden.size(), MAX_SCRATCHPAD); i++) {
            values.put("scratchpad." + (i + 1) + ".title", hidden.get(i).title());
            values.put("scratchpad." + (i + 1) + ".app_id", hidden.get(i).appId());
        }
        values.put("outputs", String.join(" ", state.outputs()));
        values.put("focused_output", state.focusedOutput());
        for (String output : state.outputs()) {
            describeOutput(state.onOutput(output), output, output.equals(state.focusedOutput()), values);
        }
        describeOutput(state.onOutput("focused"), "focused", !state.outputs().isEmpty(), values);
        return values;
    }

    private static void describeOutput(
            CompositorState state, String name, boolean focused, Map<String, String> values) {
        Workspace shown = null;
        for (Workspace workspace : state.workspaces()) {
            shown = shown == null && state.isFocused(workspace) ? workspace : shown;
        }
        int windows = 0;
        for (Window window : state.windows()) {
            // Where the compositor does not tell a window's workspace, all of the output's count.
            boolean here = window.workspace().isEmpty()
                    || (shown != null && window.workspace().equals(shown.key()));
            windows += here && !window.minimized() ? 1 : 0;
        }
        Window current = state.currentWindow().orElse(null);
        String prefix = "output." + name + ".";
        values.put(prefix + "title", current == null ? "" : current.title());
        values.put(prefix + "app_id", current == null ? "" : current.appId());
        values.put(prefix + "workspace", Integer.toString(shown == null ? 0 : shown.number()));
        values.put(prefix + "workspace_name", shown == null ? "" : shown.name());
        values.put(prefix + "windows", Integer.toString(windows));
        values.put(prefix + "focused", focused ? "1" : "0");
    }

    static Map<String, String> describe(CompositorState state) {
        long focused = mask(state, state::isFocused);
        long occupied = mask(state, Workspace::occupied);
        long urgent = mask(state, Workspace::urgent);
        String lowest = Integer.toString(focused == 0 ? 0 : Long.numberOfTrailingZeros(focused) + 1);
        Optional<Window> window =
                state.windows().stream().filter(Window::focused).findFirst();
        Map<String, String> values = new LinkedHashMap<>();
        values.put("name", state.name());
        values.put("summary", "focused=" + focused + " occupied=" + occupied + " urgent=" + urgent);
        values.put("focused_mask", Long.toString(focused));
        values.put("occupied_mask", Long.toString(occupied));
        values.put("urgent_mask", Long.toString(urgent));
        values.put("focused_workspace", lowest);
        values.put(
                "focused_workspace_name",
                state.workspaces().stream()
                        .filter(state::isFocused)
                        .map(Workspace::name)
                        .findFirst()
                        .orElse(""));
        values.put("focused_window.title", window.map(Window::title).orElse(""));
        values.put("focused_window.app_id", window.map(Window::appId).orElse(""));
        values.put("focused_window.workspace", lowest);
        values.put("keyboard_layout", state.keyboardLayout());
        return values;
    }

    private static long mask(CompositorState state, Predicate<Workspace> included) {
        return state.workspaces().stream()
                .filter(workspace -> workspace.number() > 0 && included.test(workspace))
                .mapToLong(workspace -> 1L << (workspace.number() - 1))
                .reduce(0, (all, bit) -> all | bit);
    }
}
