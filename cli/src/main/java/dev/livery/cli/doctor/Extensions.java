package dev.livery.cli.doctor;

import dev.livery.cli.extension.ExtensionJars;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Lists the jars that the launcher took from the folders named {@code extensions}, and what each offers. */
final class Extensions {
    private static final String SERVICES = "META-INF/services/";

    private Extensions() {}

    static void examine(Report report) {
        report.section("Extensions");
        List<Path> jars = ExtensionJars.all();
        if (jars.isEmpty()) {
            report.unused("jars", "none in livery/extensions of XDG_DATA_HOME");
        }
        jars.forEach(jar -> examine(jar, report));
    }

    private static void examine(Path jar, Report report) {
        String name = String.valueOf(jar.getFileName());
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<String> services = Stream.concat(
                            zip.stream()
                                    .map(ZipEntry::getName)
                                    .filter(entry -> entry.startsWith(SERVICES))
                                    .map(entry -> entry.substring(SERVICES.length())),
                            ExtensionJars.provides(jar).stream().map(ModuleDescriptor.Provides::service))
                    .filter(service -> service.startsWith("dev.livery."))
                    .map(service -> service.substring(service.lastIndexOf('.') + 1))
                    .distinct()
                    .sorted()
                    .toList();
            if (!services.isEmpty()) {
                report.found(name, String.join(", ", services) + " in " + jar.getParent());
            } else if (zip.getEntry("livery-plugin.json") != null) {
                report.warning(name, "is a workbench plugin, which belongs in a folder named plugins");
            } else {
                report.unused(name, "only a library: it declares no reader, icon set or provider");
            }
        } catch (IOException e) {
            report.warning(name, "cannot be read as a jar: " + e.getMessage());
        }
    }
}
