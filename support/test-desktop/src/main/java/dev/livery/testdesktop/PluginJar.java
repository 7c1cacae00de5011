package dev.livery.testdesktop;

import java.nio.file.Path;

/** Starts the jar of a workbench plugin. */
public final class PluginJar {
    private PluginJar() {}

    /**
     * Returns a builder that holds the descriptor and the main class, in a package named as the id.
     *
     * @param more further fields of the descriptor, each after a comma, with ' for "
     * @param start the body of {@code start}, whose context is {@code c}
     */
    public static JarBuilder of(Path scratch, String id, String version, String more, String start) {
        String descriptor =
                "{'id': '%s', 'version': '%s', 'api': 1, 'main': '%s.Main'%s}".formatted(id, version, id, more);
        return new JarBuilder(scratch)
                .file("livery-plugin.json", descriptor.replace('\'', '"'))
                .source("""
                        package %s;
                        import dev.livery.shell.*;
                        import dev.livery.shell.layout.*;
                        import dev.livery.shell.plugin.*;
                        import dev.livery.shell.view.*;
                        public class Main implements Plugin {
                            public void start(PluginContext c) throws Exception { %s }
                        }
                        """.formatted(id, start));
    }
}
