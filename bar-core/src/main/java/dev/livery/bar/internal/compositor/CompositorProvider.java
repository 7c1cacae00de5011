package dev.livery.bar.internal.compositor;

import dev.livery.bar.internal.compositor.model.Scope;
import dev.livery.bar.internal.compositor.model.Snapshot;
import dev.livery.bar.internal.compositor.model.Toplevel;
import dev.livery.bar.internal.compositor.model.Workspace;
import dev.livery.bar.internal.format.States;
import dev.livery.bar.internal.provider.RunningProvider;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The focused window, and the workspaces as masks, of the output that the option {@code output} selects. */
public final class CompositorProvider implements Provider {
    @Override
    public String name() {
        return "compositor";
    }

    @Override
    public Map<String, String> unavailable() {
        return describe(Scope.of(Snapshot.NONE, "", false));
    }

    @Override
    public void start(ProviderContext context) {
        Compositor compositor = Compositor.of(RunningProvider.servicesOf(context));
        String output = context.option("output").orElse("focused");
        boolean all = context.option("all_outputs").filter(States::isTrue).isPresent();
        ProviderContext.Work publish = () -> context.publish(describe(Scope.of(compositor.snapshot(), output, all)));
        context.onStop(compositor.watch(() -> context.post(publish)));
        context.post(publish);
    }

    static Map<String, String> describe(Scope scope) {
        long focused = mask(scope, scope::isFocused);
        long occupied = mask(scope, Workspace::occupied);
        long urgent = mask(scope, Workspace::urgent);
        String lowest = Integer.toString(focused == 0 ? 0 : Long.numberOfTrailingZeros(focused) + 1);
        Optional<Toplevel> window =
                scope.windows().stream().filter(Toplevel::focused).findFirst();
        Map<String, String> values = new LinkedHashMap<>();
        values.put("name", scope.snapshot().name());
        values.put("summary", "focused=" + focused + " occupied=" + occupied + " urgent=" + urgent);
        values.put("focused_mask", Long.toString(focused));
        values.put("occupied_mask", Long.toString(occupied));
        values.put("urgent_mask", Long.toString(urgent));
        values.put("focused_workspace", lowest);
        values.put(
                "focused_workspace_name",
                scope.workspaces().stream()
                        .filter(scope::isFocused)
                        .map(Workspace::name)
                        .findFirst()
                        .orElse(""));
        values.put("focused_window.title", window.map(Toplevel::title).orElse(""));
        values.put("focused_window.app_id", window.map(Toplevel::appId).orElse(""));
        values.put("focused_window.workspace", lowest);
        values.put("keyboard_layout", scope.snapshot().keyboardLayout());
        return values;
    }

    private static long mask(Scope scope, Predicate<Workspace> included) {
        return scope.workspaces().stream()
                .filter(workspace -> workspace.number() > 0 && included.test(workspace))
                .mapToLong(workspace -> 1L << (workspace.number() - 1))
                .reduce(0, (all, bit) -> all | bit);
    }
}
