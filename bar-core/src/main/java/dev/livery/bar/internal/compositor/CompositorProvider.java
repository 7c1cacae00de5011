package dev.livery.bar.internal.compositor;

import dev.livery.bar.internal.compositor.model.ScopedState;
import dev.livery.bar.internal.compositor.model.Snapshot;
import dev.livery.bar.internal.format.States;
import dev.livery.bar.spi.CompositorState;
import dev.livery.bar.spi.CompositorState.Window;
import dev.livery.bar.spi.CompositorState.Workspace;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The focused window, and the workspaces as masks, of the output that the option {@code output} selects. */
public final class CompositorProvider implements Provider {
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
                "keyboard_layout");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of("output", "all_outputs"));
    }

    @Override
    public Map<String, String> unavailable() {
        return describe(ScopedState.of(Snapshot.NONE));
    }

    @Override
    public void start(ProviderContext context) {
        String output = context.option("output").orElse("focused");
        boolean all = context.option("all_outputs").filter(States::isTrue).isPresent();
        context.onCompositorChange(state -> context.publish(describe(all ? state : state.onOutput(output))));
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
