package dev.livery.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.util.HashSet;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code shell-editor} uses only what any plugin may. */
class EditorIsAPluginTest {
    @Test
    void itUsesOnlyPackagesThatAreExportedToAll() throws IOException {
        check(Artifact.named("shell-editor"));
    }

    @Test
    void noModuleExportsAnythingToItAlone() {
        assertThat(Artifact.all().stream()
                        .flatMap(artifact -> artifact.descriptor().exports().stream())
                        .flatMap(export -> export.targets().stream()))
                .isNotEmpty()
                .doesNotContain("dev.livery.shell.editor");
    }

    @Test
    void aUseOfAnInternalPackageIsFound() {
        assertThatThrownBy(() -> check(Artifact.named("shell-fx"))).hasMessageContaining("shell.internal.frontend");
    }

    private static void check(Artifact artifact) throws IOException {
        Set<String> allowed = new HashSet<>(artifact.descriptor().packages());
        Stream.of("shell-core", "theme-core")
                .flatMap(id -> Artifact.named(id).descriptor().exports().stream())
                .filter(export -> !export.isQualified() && !export.source().contains(".internal"))
                .map(ModuleDescriptor.Exports::source)
                .forEach(allowed::add);
        try (JarFile jar = new JarFile(artifact.jar().toFile())) {
            classes()
                    .should()
                    .onlyDependOnClassesThat(describe(
                            "any plugin may use",
                            (JavaClass type) -> !type.getPackageName().startsWith("dev.livery")
                                    || allowed.contains(type.getPackageName())))
                    .check(new ClassFileImporter().importJar(jar));
        }
    }
}
