package dev.livery.architecture;

import static dev.livery.testdesktop.TestDesktop.jdkTool;
import static java.io.File.pathSeparator;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs users' Maven projects, which import the BOM, in each of the three ways to deploy one. */
@Tag("display")
class ConsumerTest {
    private static final String PINK = "desktop #e6007e";
    private static final Set<String> SERVICES =
            Set.of("dev.livery.theme.spi.ThemeReader", "dev.livery.theme.spi.ToolkitConnector");

    private static TestDesktop desktop;
    private static Consumers consumers;

    @BeforeAll
    static void buildTheConsumers() throws IOException {
        desktop = TestDesktop.create().withEnv("XDG_CURRENT_DESKTOP", "GNOME").withPortal();
        desktop.gsettings("org.gnome.desktop.interface", "color-scheme", "prefer-dark");
        consumers = Consumers.build(desktop);
    }

    @AfterAll
    static void closeTheDesktop() {
        desktop.close();
    }

    @Test
    void runsOnTheModulePath() {
        assertWorks(onModulePath("desktop"));
    }

    @Test
    void runsOnTheClassPath() {
        assertWorks(onClassPath("desktop"));
    }

    @Test
    void runsAndOpensAWindowFromAnImageOfEveryPublishedModule() {
        String java = link(
                "desktop",
                Artifact.allPublished().stream()
                        .map(artifact -> artifact.descriptor().name())
                        .collect(joining(",", "desktop,", "")));

        assertWorks(desktop.run(java, "--module", "desktop/desktop.Main"));
        Result window = desktop.run(java, "-Dprism.order=sw", "--module", "desktop/desktop.Window");
        assertThat(window.orThrow().out()).isEqualTo("0x88c0d0ff\n");
        assertThat(window.err()).doesNotContain("Exception");
    }

    /** The limit leaves the modules that jlink would take. */
    @Test
    void aFrontEndBringsTheEditorOnTheModulePath() {
        for (String frontEnd : List.of("dev.livery.shell.fx", "dev.livery.shell.gtk")) {
            Result result = desktop.run(
                    jdkTool("java"),
                    modulePath("desktop"),
                    "--limit-modules=desktop," + frontEnd,
                    "--module=desktop/desktop.Editor");
            assertThat(result.orThrow().lines()).as(frontEnd).containsExactly("true");
        }
    }

    @Test
    void aFrontEndBringsTheEditorOnTheClassPath() {
        String path = consumers.jar("desktop") + pathSeparator + consumers.lib("desktop") + "/*";

        assertThat(desktop.run(jdkTool("java"), "--class-path", path, "desktop.Editor")
                        .orThrow()
                        .lines())
                .containsExactly("true");
    }

    @Test
    void aReaderIsAddedByDroppingInItsJar() throws IOException {
        assertThat(onModulePath("core").lines()).contains("nord #88c0d0").doesNotContain(PINK);

        Path dropped = Files.copy(consumers.jar("reader"), consumers.lib("core").resolve("reader.jar"));
        try {
            assertThat(onModulePath("core").lines()).contains(PINK);
            assertThat(onClassPath("core").lines()).contains(PINK);
        } finally {
            Files.delete(dropped);
        }
    }

    @Test
    void anImageOfTheCoreHasOnlyJavaBaseAndTakesAReader() {
        String java = link("core", "core");

        assertThat(desktop.run(java, "--list-modules").orThrow().lines())
                .map(module -> module.replaceAll("@.*", ""))
                .containsExactlyInAnyOrder(
                        "core",
                        "dev.livery.base",
                        "dev.livery.theme",
                        "java.base",
                        "com.github.albfernandez.juniversalchardet",
                        "org.tomlj");
        Result result = desktop.run(java, "--module-path=" + consumers.jar("reader"), "--module=core/core.Main");
        assertThat(result.orThrow().lines()).containsExactly("nord #88c0d0", PINK);
    }

    @Test
    void theCoreBringsInNoToolkitAndNoNativeCode() throws IOException {
        List<Path> jars = consumers.dependencies("core");

        assertThat(jars)
                .map(jar -> jar.getFileName().toString().replaceFirst("-\\d.*\\.jar$", ""))
                .containsExactlyInAnyOrder("theme-core", "base", "juniversalchardet", "tomlj");
        for (Path jar : jars) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                assertThat(zip.stream().map(ZipEntry::getName)).noneMatch(name -> name.matches(".*\\.(so|dll|dylib)"));
            }
        }
    }

    private static String modulePath(String project) {
        return "--module-path=" + consumers.jar(project) + pathSeparator + consumers.lib(project);
    }

    private static Result onModulePath(String project) {
        return desktop.run(jdkTool("java"), modulePath(project), "--module", project + "/" + project + ".Main")
                .orThrow();
    }

    private static Result onClassPath(String project) {
        String path = consumers.jar(project) + pathSeparator + consumers.lib(project) + "/*";
        return desktop.run(jdkTool("java"), "--class-path", path, project + ".Main")
                .orThrow();
    }

    /** Links an image, and returns its {@code java}. */
    private static String link(String project, String modules) {
        Path image = desktop.home().resolve(project + "-image");
        desktop.start(jdkTool("jlink"), modulePath(project), "--add-modules=" + modules, "--output=" + image)
                .awaitExit(Duration.ofMinutes(4))
                .orThrow();
        return image.resolve("bin/java").toString();
    }

    private static void assertWorks(Result result) {
        List<String> providers = Artifact.allPublished().stream()
                .flatMap(artifact -> artifact.descriptor().provides().stream())
                .filter(provides -> SERVICES.contains(provides.service()))
                .flatMap(provides -> provides.providers().stream())
                .toList();

        assertThat(providers).isNotEmpty();
        assertThat(result.orThrow().lines())
                .startsWith("accent #88c0d0", "button #123456", "desktop DARK")
                .containsAll(providers);
        assertThat(result.err()).isEmpty();
    }
}
