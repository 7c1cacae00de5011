package dev.livery.architecture;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The packages of a module form no circle. */
class PackageCyclesTest {
    /** Exported packages that count as another, since released signatures point both ways and cannot change. */
    private static final Map<String, String> COUNTED_AS = Map.of(
            // Product.Builder takes PluginSources, and PluginContext returns the Workbench.
            "dev.livery.shell.plugin", "dev.livery.shell",
            // Product.Builder takes a ViewType, and ViewContext returns the Workbench.
            "dev.livery.shell.view", "dev.livery.shell",
            // The Workbench returns Documents and Editors, whose views are given a ViewContext.
            "dev.livery.shell.document", "dev.livery.shell",
            "dev.livery.shell.text", "dev.livery.shell",
            // A Product holds an Appearance, and the fields of both lie in SHELL_FIELDS.
            "dev.livery.shell.appearance", "dev.livery.shell");

    /**
     * It counts as {@code dev.livery.shell}. Product, Mode and their like are final, have no accessors and hold one another's
     * types, so the package through which the workbench reads them must name those types.
     */
    private static final String SHELL_FIELDS = "dev.livery.shell.internal.api";

    /**
     * The released package {@code dev.livery.theme} holds both the values that the model is made of and the classes that
     * call the model, and none of them can move. It counts as three layers: these values at the bottom, the entry points
     * at the top, and the resolved theme and its keys between.
     */
    private static final Map<String, Set<String>> THEME_LAYERS = Map.of(
            "values",
            Set.of(
                    "Accessibility",
                    "ButtonOrder",
                    "ColorMode",
                    "FontStyle",
                    "Origin",
                    "Platform",
                    "Problem",
                    "Rgba",
                    "Subscription",
                    "ThemeException"),
            "entry points",
            Set.of("SystemTheme", "Theme", "ThemeChoice"));

    @ParameterizedTest
    @MethodSource("dev.livery.architecture.Artifact#all")
    void packagesFormNoCircle(Artifact artifact) throws IOException {
        check(artifact, COUNTED_AS);
    }

    @Test
    void aCircleIsFound() {
        Artifact shell = Artifact.named("shell-core");

        assertThatThrownBy(() -> check(shell, Map.of()))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("Cycle detected");
    }

    @Test
    void onlyExportedPackagesCountAsOne() {
        List<String> exported = Artifact.allPublished().stream()
                .flatMap(artifact -> artifact.descriptor().exports().stream())
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .toList();

        assertThat(exported).containsAll(COUNTED_AS.keySet()).containsAll(COUNTED_AS.values());
    }

    private static String layerOf(JavaClass type) {
        String outermost = type.getName().replaceFirst("^dev\\.livery\\.theme\\.([A-Z]\\w*).*", "$1");
        return THEME_LAYERS.entrySet().stream()
                .filter(layer -> layer.getValue().contains(outermost))
                .map(layer -> " (" + layer.getKey() + ")")
                .findFirst()
                .orElse("");
    }

    private static void check(Artifact artifact, Map<String, String> countedAs) throws IOException {
        Set<String> own = artifact.descriptor().packages();
        SliceAssignment packages = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                String name = type.getPackageName().equals(SHELL_FIELDS) ? "dev.livery.shell" : type.getPackageName();
                // The packages of a repackaged library are not ours to arrange.
                return own.contains(name) && name.startsWith("dev.livery.")
                        ? SliceIdentifier.of(countedAs.getOrDefault(name, name) + layerOf(type))
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "the packages of " + artifact;
            }
        };
        try (JarFile jar = new JarFile(artifact.jar().toFile())) {
            slices().assignedFrom(packages)
                    .should()
                    .beFreeOfCycles()
                    .allowEmptyShould(true)
                    .check(new ClassFileImporter().importJar(jar));
        }
    }
}
