package dev.livery.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each module to its line in arrows.properties. */
class ArrowsTest {
    private static final Set<ModuleReference> FOREIGN_MODULES = ModuleFinder.compose(
                    ModuleFinder.ofSystem(),
                    ModuleFinder.of(Artifact.libraries().toArray(Path[]::new)))
            .findAll();

    @ParameterizedTest
    @MethodSource("dev.livery.architecture.Artifact#all")
    void usesOnlyWhatItsArrowsAllow(Artifact artifact) throws IOException {
        List<ModuleDescriptor> allowed = modulesNamed(arrowsOf(artifact));

        checkClasses(artifact, allowed);
        assertThat(artifact.descriptor().requires())
                .extracting(ModuleDescriptor.Requires::name)
                .isSubsetOf(allowed.stream().map(ModuleDescriptor::name).toList());
    }

    @Test
    void anArrowThatIsNotAllowedIsFound() {
        Artifact core = Artifact.named("theme-core");

        assertThatThrownBy(() -> checkClasses(core, modulesNamed("")))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("org.tomlj");
    }

    private static void checkClasses(Artifact artifact, List<ModuleDescriptor> allowed) throws IOException {
        Set<String> packages = new HashSet<>(artifact.descriptor().packages());
        allowed.forEach(module -> packages.addAll(module.packages()));
        try (JarFile jar = new JarFile(artifact.jar().toFile())) {
            classes()
                    .that()
                    .resideInAPackage("dev.livery..")
                    .should()
                    .onlyDependOnClassesThat(describe(
                            "arrows.properties allows to " + artifact,
                            (JavaClass type) -> packages.contains(type.getPackageName())))
                    // A repackaged library has no classes of ours.
                    .allowEmptyShould(true)
                    .check(new ClassFileImporter().importJar(jar));
        }
    }

    private static String arrowsOf(Artifact artifact) throws IOException {
        Properties arrows = new Properties();
        try (InputStream in = ArrowsTest.class.getResourceAsStream("/arrows.properties")) {
            arrows.load(in);
        }
        assertThat(arrows).as("the lines of arrows.properties").containsKey(artifact.id());
        return arrows.getProperty(artifact.id());
    }

    private static List<ModuleDescriptor> modulesNamed(String names) {
        String pattern = ("java.base org.jspecify " + names)
                .replace(".", "\\.")
                .replace("*", ".*")
                .replaceAll("\\s+", "|");
        List<ModuleDescriptor> modules = new ArrayList<>();
        Artifact.all().stream()
                .filter(artifact -> artifact.id().matches(pattern))
                .forEach(artifact -> modules.add(artifact.descriptor()));
        FOREIGN_MODULES.stream()
                .map(ModuleReference::descriptor)
                .filter(module -> module.name().matches(pattern))
                .forEach(modules::add);
        return modules;
    }
}
