package dev.livery.shell.internal.api;

import dev.livery.shell.Workbench;
import dev.livery.shell.plugin.PluginReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs a product. It is a service, so that the exported packages depend on none of the parts that are built on them. */
public interface WorkbenchRunner {
    static WorkbenchRunner load() {
        return ServiceLoader.load(WorkbenchRunner.class, WorkbenchRunner.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("shell-core's META-INF/services is missing"));
    }

    /**
     * Returns when the user quits, or when the screenshot is written.
     *
     * @param handle makes the object that commands and views are given
     */
    void run(ProductData product, Function<WorkbenchDelegate, Workbench> handle, @Nullable Path screenshot)
            throws IOException;

    List<PluginReport> checkPlugins(ProductData product, Function<WorkbenchDelegate, Workbench> handle);
}
