package dev.livery.shell.internal.launch;

import dev.livery.shell.Workbench;
import dev.livery.shell.internal.api.ProductData;
import dev.livery.shell.internal.api.WorkbenchDelegate;
import dev.livery.shell.internal.api.WorkbenchRunner;
import dev.livery.shell.plugin.PluginReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives each run of a product a session of its own. */
public final class SessionRunner implements WorkbenchRunner {
    @Override
    public void run(ProductData product, Function<WorkbenchDelegate, Workbench> handle, @Nullable Path screenshot)
            throws IOException {
        new Session(new CompositionRoot(product, handle, screenshot == null)).run(screenshot);
    }

    @Override
    public List<PluginReport> checkPlugins(ProductData product, Function<WorkbenchDelegate, Workbench> handle) {
        return new Session(new CompositionRoot(product, handle, false)).checkPlugins();
    }
}
