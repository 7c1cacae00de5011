package dev.livery.shell.internal.launch;

import dev.livery.shell.Failures;
import dev.livery.shell.Workbench;
import dev.livery.shell.internal.api.ProductData;
import dev.livery.shell.internal.api.WorkbenchDelegate;
import dev.livery.shell.internal.api.WorkbenchRunner;
import dev.livery.shell.internal.instance.Instance;
import dev.livery.shell.internal.instance.Request;
import dev.livery.shell.plugin.PluginReport;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives each run of a product a session of its own. */
public final class SessionRunner implements WorkbenchRunner {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    @Override
    public void run(ProductData product, Function<WorkbenchDelegate, Workbench> handle, @Nullable Path screenshot)
            throws IOException {
        if (screenshot != null || !product.acceptsFiles) {
            new Session(new CompositionRoot(product, handle, screenshot == null)).run(screenshot);
            return;
        }
        try (Instance instance = new Instance(product.id, product.directory(), System::getenv)) {
            if (product.handsOver == null || !handOver(instance, product.handsOver)) {
                CompositionRoot parts = new CompositionRoot(product, handle, true);
                instance.listen(new FileRequests(parts.workbench, parts.notices, parts.loop).receiver());
                new Session(parts).run(null);
            }
        }
    }

    private static boolean handOver(Instance instance, List<Path> files) {
        try {
            return instance.handOver(Request.of(files, System::getenv), PATIENCE);
        } catch (IOException e) {
            System.getLogger("dev.livery.shell")
                    .log(System.Logger.Level.WARNING, "no running window can be reached: " + Failures.describe(e));
            return false;
        }
    }

    @Override
    public List<PluginReport> checkPlugins(ProductData product, Function<WorkbenchDelegate, Workbench> handle) {
        return new Session(new CompositionRoot(product, handle, false)).checkPlugins();
    }
}
