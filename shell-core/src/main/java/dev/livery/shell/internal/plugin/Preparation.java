package dev.livery.shell.internal.plugin;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The first scan and its layers, made on another thread while the toolkit starts. */
final class Preparation {
    final List<PluginCandidate> found;
    final LoadOrder order;
    private final Map<PluginCandidate, PluginLayer> layers = new HashMap<>();

    Preparation(List<PluginCandidate> found, Set<String> disabled, JarCopies copies) {
        this.found = found;
        order = new LoadOrder(found);
        for (PluginCandidate plugin : order.order) {
            if (!disabled.contains(plugin.id())
                    && order.obstacle(plugin, layers::containsKey).isEmpty()) {
                List<PluginLayer> parents = order.parents(plugin, layers::containsKey).stream()
                        .map(parent -> Objects.requireNonNull(layers.get(parent)))
                        .toList();
                try {
                    layers.put(plugin, new PluginLayer(plugin, parents, copies));
                } catch (IOException | RuntimeException | LinkageError e) {
                    // The plugin's turn meets the same failure, and reports it.
                }
            }
        }
    }

    /** Hands over a layer, if it was made above these parents. */
    @Nullable
    PluginLayer take(PluginCandidate plugin, List<PluginLayer> parents) {
        PluginLayer layer = layers.remove(plugin);
        return layer != null && layer.parents.equals(parents) ? layer : null;
    }
}
