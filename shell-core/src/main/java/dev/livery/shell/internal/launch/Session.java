package dev.livery.shell.internal.launch;

import dev.livery.shell.internal.api.BuiltInPlugin;
import dev.livery.shell.internal.api.ProductData;
import dev.livery.shell.internal.frontend.Host;
import dev.livery.shell.internal.frontend.Shell;
import dev.livery.shell.internal.plugin.FixedPlugin;
import dev.livery.shell.plugin.Plugin;
import dev.livery.shell.plugin.PluginReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** One run of a product: the order in which its parts start and stop. */
final class Session {
    private final CompositionRoot parts;
    private final ProductData product;
    private final CompositionRoot.@Nullable Plugins plugins;
    /** The caller's, which also finds the front-end. The toolkit's thread may have another. */
    private final ClassLoader loader = Thread.currentThread().getContextClassLoader();

    Session(CompositionRoot parts) {
        this.parts = parts;
        product = parts.product;
        plugins = product.plugins == null ? null : parts.newPlugins(product.plugins);
    }

    void run(@Nullable Path screenshot) throws IOException {
        Shell shell = parts.newShell(plugins == null ? product.theme : plugins.theme(), this::show);
        try {
            Frontends.choose(product.toolkit).run(shell, screenshot);
        } finally {
            parts.shutdown.finish();
            parts.keymap.close();
        }
    }

    List<PluginReport> checkPlugins() {
        start(new NoWindow());
        List<PluginReport> reports =
                plugins == null ? List.of() : plugins.host().reports();
        parts.shutdown.quit();
        parts.keymap.close();
        return reports;
    }

    private void show(Host host) {
        start(host);
        product.onStart.forEach(step -> parts.notices.guard("Starting", () -> step.accept(parts.workbench)));
        if (product.handsOver != null) {
            new FileRequests(parts.workbench, parts.notices, parts.loop).open(product.handsOver);
        }
        parts.loop.render();
    }

    private void start(Host host) {
        parts.loop.start(host, parts.renderer::render);
        product.commands.values().forEach(parts.contributions::addCommand);
        parts.newBuiltInCommands().forEach(parts.contributions::addDefaultCommand);
        product.views.values().forEach(parts.contributions::addView);
        parts.keymap.start();
        parts.restoreFolder();
        parts.modes.start();
        if (product.editor) {
            installEditor();
        }
        product.documentTypes.forEach(parts.documents::register);
        if (plugins != null) {
            parts.shutdown.atEnd(plugins.host()::close);
            parts.notices.guard("Loading plugins", plugins.host()::start);
        }
    }

    /** A build that names only shell-core has no editor, and can still check its plugins. */
    private void installEditor() {
        ServiceLoader.load(Plugin.class, loader).stream()
                .filter(provider -> provider.type().getName().startsWith("dev.livery.shell.editor."))
                .findFirst()
                .ifPresentOrElse(
                        editor -> parts.shutdown.atEnd(FixedPlugin.start(
                                parts.pluginServices(),
                                new BuiltInPlugin("livery.editor", "the editor", "1.0.0", editor))),
                        () -> parts.notices.error("The editor is not installed; add shell-editor."));
    }
}
