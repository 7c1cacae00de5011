package dev.livery.shell;

import static dev.livery.shell.ScriptedFrontend.drive;
import static dev.livery.shell.ScriptedFrontend.find;
import static dev.livery.shell.ScriptedFrontend.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.plugin.Event;
import dev.livery.shell.plugin.Plugin;
import dev.livery.shell.plugin.PluginReport;
import dev.livery.shell.plugin.PluginSources;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.testdesktop.JarBuilder;
import dev.livery.testdesktop.PluginJar;
import dev.livery.testdesktop.Wait;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
    @TempDir
    Path folder;

    @Test
    void aFaultCostsThatPluginAndItsDependantsOnly() throws IOException {
        install("a", ", 'requires': {'z': '>=1 <2'}", "");
        install("z", "", "");
        install("cycle1", ", 'requires': {'cycle2': '*'}", "");
        install("cycle2", ", 'requires': {'cycle1': '*'}", "");
        install("follower", ", 'requires': {'cycle1': '*'}", "");
        install("lonely", ", 'requires': {'absent': '^1.2'}", "");
        install("picky", ", 'requires': {'z': '>=2'}", "");
        install("easy", ", 'optional': {'absent': '*', 'throwing': '*'}", "");
        install("throwing", "", "throw new Exception(\"no luck\");");
        Files.copy(jar("z"), jar("z copy"));
        Files.write(jar("cut"), Arrays.copyOf(Files.readAllBytes(jar("z")), 200));
        new JarBuilder(folder).file("a.txt", "").writeTo(jar("library"));
        new JarBuilder(folder)
                .file("livery-plugin.json", "{\"id\": \"next\",\n\"api\": 2}")
                .writeTo(jar("next"));

        List<PluginReport> reports = Workbench.checkPlugins(product().build());

        assertThat(reports.stream().filter(report -> report.reason().isEmpty()).map(PluginReport::id))
                .containsExactly("livery.base", "z", "a", "easy");
        Map<String, String> reasons = reports.stream()
                .filter(report -> !report.reason().isEmpty())
                .collect(Collectors.toMap(PluginReport::id, PluginReport::reason));
        assertThat(reasons)
                .containsEntry("cycle1", "it is in a cycle of dependencies: cycle1 needs cycle2 needs cycle1")
                .containsEntry("follower", "it needs cycle1, which is not running")
                .containsEntry("lonely", "it needs absent ^1.2, which is missing")
                .containsEntry("picky", "it needs z >=2, but the version found is 1.0.0")
                .containsEntry("throwing", "its start failed: no luck")
                .containsEntry("library.jar", "it has no livery-plugin.json");
        assertThat(reasons.get("z")).contains("duplicate", "z copy.jar");
        assertThat(reasons.get("cut.jar")).contains("damaged jar");
        assertThat(reasons.get("next.jar")).contains("livery-plugin.json: line 2: \"api\" must be 1");
    }

    @Test
    void aLibraryLoadsWhateverItsFileIsCalled() {
        Path words = new JarBuilder(folder)
                .source("package words; public class Words {}")
                .writeTo(folder.resolve("w.jar"));
        Path user = PluginJar.of(folder, "p", "1.0", "", "new words.Words();").writeTo(folder.resolve("p.jar"), words);
        JarBuilder.pack(user, jar("p/p"));
        for (String name : List.of("words-native-1.0", "3words", "words_2.13-1.0", "words (1)")) {
            Path library = JarBuilder.pack(words, jar("p/lib/" + name));
            assertThat(reasons()).as(name).containsEntry("p", "");
            assertThat(library.toFile().delete()).isTrue();
        }
    }

    @Test
    void aPlainJarThatUnpacksALibraryOfTheProgramsGetsTheProgramsCopy() {
        PluginJar.of(folder, "p", "1", "", "Class.forName(\"org.w3c.dom.Node\");")
                .file("org/w3c/dom/Node.class", "a copy that cannot be loaded")
                .writeTo(jar("p"));

        assertThat(reasons()).containsEntry("p", "");
    }

    @Test
    void anAuthorsMistakeIsNamed() {
        String body = "implements dev.livery.shell.plugin.Plugin { %s"
                + " public void start(dev.livery.shell.plugin.PluginContext c) {} }";
        PluginJar.of(folder, "a", "1", "", "")
                .source("package a; class Main " + body.formatted(""))
                .writeTo(jar("a"));
        PluginJar.of(folder, "b", "1", "", "")
                .source("package b; public class Main " + body.formatted("public Main(int i) {}"))
                .writeTo(jar("b"));
        install("c", "", "String.class.getMethod(\"absent\");");
        PluginJar.of(folder, "d", "1", "", "").source("class Top {}").writeTo(jar("d"));
        PluginJar.of(folder, "e", "1", "", "").writeTo(jar("e/e"));
        new JarBuilder(folder).source("package e; class More {}").writeTo(jar("e/more"));

        Map<String, String> reasons = reasons();

        assertThat(reasons)
                .containsEntry("a", "a.Main must be public and not abstract")
                .containsEntry("b", "b.Main has no public constructor without arguments")
                .containsEntry("c", "its start failed: NoSuchMethodException: java.lang.String.absent()");
        assertThat(reasons.get("d")).startsWith("d.jar is not a usable module: Top.class");
        assertThat(reasons.get("e")).startsWith("its libraries clash").contains("package e");
    }

    @Test
    void aPluginWithABlankNameGoesByItsId() {
        install("p", ", 'name': ' '", "");
        drive(product(), (workbench, screen) -> {
            workbench.dispatch("shell.plugins", "");
            assertThat(find(((Element.Scroll) content(screen)).content(), Element.Check.class))
                    .extracting(Element.Check::label)
                    .containsExactly("Enable p");
        });
    }

    @Test
    void addedMenusTakeTheirUsualPlaces() {
        Plugin plugin = context -> {
            context.addMenu("Tools", MenuItem.of("shell.quit"));
            context.addMenu("Edit", MenuItem.of("shell.quit"));
        };
        drive(
                builtIn(plugin),
                (workbench, screen) -> assertThat(screen.frame.menus())
                        .extracting(Frame.MenuRoot::label)
                        .containsExactly("File", "Edit", "View", "Tools", "Help"));
    }

    @Test
    void aFailedStartLeavesNothingBehind() {
        install("broken", "", """
                c.addCommand(Command.of("x", "X", (w, p) -> {}));
                c.workbench().register(Command.of("behind", "Behind", (w, p) -> {}));
                c.addView(ViewType.of("v", "V", Region.CENTER, v -> Ui::column));
                c.addMenu("Broken", MenuItem.of("shell.quit"));
                c.addToolbarItem(ToolbarItem.of("shell.quit"));
                c.addAboutSection("Broken", "");
                c.workbench().open("v");
                c.workbench().ask("Sure?", "", java.util.List.of("Yes"), answer -> {});
                c.addCommand(Command.of("shell.quit", "Taken", (w, p) -> {}));""");
        drive(product(), (workbench, screen) -> {
            assertThat(workbench.dispatch("x", "") || workbench.dispatch("behind", ""))
                    .isFalse();
            assertThat(workbench.layout().tabs()).isEmpty();
            assertThat(screen.frame.overlay()).isNull();
            assertThat(screen.frame.menus()).extracting(Frame.MenuRoot::label).containsExactly("File", "View", "Help");
            assertThat(find(screen.frame.toolbar(), Element.Button.class)).hasSize(1);
            assertThat(text(screen.frame.notices()))
                    .contains("broken did not load", "shell.quit is already registered");
            workbench.dispatch("shell.about", "");
            assertThat(shown(screen)).contains("Test").doesNotContain("Broken");
        });
    }

    @Test
    void servicesFollowAnOptionalDependencyAsItComesAndGoes() {
        Path library = new JarBuilder(folder)
                .source("package words; public class Words { public static String hi() { return \"hello\"; } }")
                .writeTo(folder.resolve("plugins/greeter/lib/words-1.0.jar"));
        Path greeter = PluginJar.of(folder, "greeter", "1.0", "", "c.provide(Greeter.class, words.Words::hi);")
                .source("package greeter; public interface Greeter { String greet(); }")
                .source("module greeter { requires dev.livery.shell; requires words; exports greeter; }")
                .writeTo(folder.resolve("plugins/greeter/greeter.jar"), library);
        PluginJar.of(folder, "user", "1.0", ", 'optional': {'greeter': '^1'}", """
                        String greeting = c.isRunning("greeter") ? c.service(greeter.Greeter.class).get().greet() : "alone";
                        c.workbench().setStatus(greeting);""")
                .writeTo(jar("user"), greeter);
        drive(product(), (workbench, screen) -> {
            assertThat(text(screen.frame.status())).isEqualTo("hello");
            workbench.dispatch("shell.disable_plugin", "greeter");
            assertThat(text(screen.settle().frame.status())).isEqualTo("alone");
        });
        drive(product(), (workbench, screen) -> {
            assertThat(text(screen.frame.status())).isEqualTo("alone");
            workbench.dispatch("shell.enable_plugin", "greeter");
            assertThat(text(screen.settle().frame.status())).isEqualTo("hello");
        });
    }

    @Test
    void reloadingRunsTheNewJarKeepsTheTabAndFreesTheOldLoader() {
        String body = """
                System.getProperties().put("loader", new java.lang.ref.WeakReference<>(getClass().getClassLoader()));
                c.addView(ViewType.of("v", "V", Region.CENTER, v -> () -> Ui.label("%s " + v.tab().state())));
                c.addCommand(Command.of("x", "X", (w, p) -> w.open("v", "", "", "state")));
                c.addToolbarItem(ToolbarItem.of("x"));
                c.workbench().onLayoutChange(layout -> {});
                c.runTask("Waiting", progress -> Thread.sleep(100_000));""";
        install("p", "", body.formatted("old"));
        drive(product(), (workbench, screen) -> {
            Reference<?> loader = (Reference<?>) System.getProperties().remove("loader");
            install("p", "", body.formatted("new"));
            workbench.dispatch("x", "");
            assertThat(shown(screen)).isEqualTo("old state");
            workbench.dispatch("shell.reload_plugin", "p");
            assertThat(shown(screen)).isEqualTo("new state");
            System.getProperties().remove("loader");
            Wait.until("the old loader to be collected", () -> {
                screen.settle();
                System.gc();
                return loader.refersTo(null);
            });
            workbench.dispatch("shell.disable_plugin", "p");
            assertThat(shown(screen)).contains("V is not available");
        });
    }

    @Test
    void aStoppedPluginsDialogChooserAndTaskGoAndFreeItsLoader() {
        install("p", "", """
                System.getProperties().put("loader", new java.lang.ref.WeakReference<>(getClass().getClassLoader()));
                Workbench w = c.workbench();
                w.showDialog(Dialog.of("Mine", dialog -> Ui.label("mine")).onDismiss(() -> w.notice("dismissed")));
                w.chooseFiles(dev.livery.theme.dialog.FileRequest.open(), files -> w.notice("answered"));
                w.runTask(BackgroundTask.of("Waiting", progress -> new java.util.concurrent.SynchronousQueue<>().take())
                        .onCancel(() -> w.notice("cancelled")));""");
        drive(product(), (workbench, screen) -> {
            Reference<?> loader = (Reference<?>) System.getProperties().remove("loader");
            assertThat(text(screen.frame.overlay())).contains("mine");
            workbench.dispatch(CommandIds.DISABLE_PLUGIN, "p");
            Wait.until("the loader to be collected", () -> {
                screen.settle();
                System.gc();
                return loader.refersTo(null);
            });
            assertThat(screen.frame.overlay()).isNull();
            assertThat(screen.frame.notices()).isNull();
            assertThat(screen.chooser).isCancelled();
        });
    }

    @Test
    void eventsArriveInOrder() {
        List<String> seen = new ArrayList<>();
        Plugin plugin = context -> {
            for (String topic : List.of(
                    Event.READY, Event.COMMAND_RAN, Event.TAB_OPENED, Event.DOCUMENT_CHANGED, Event.TAB_CLOSED)) {
                context.subscribe(topic, event -> seen.add(event.topic()));
            }
        };
        drive(builtIn(plugin), (workbench, screen) -> {
            workbench.dispatch("shell.about", "");
            screen.settle().press("Ctrl+W");
            assertThat(seen)
                    .containsExactly(
                            Event.READY,
                            Event.COMMAND_RAN,
                            Event.TAB_OPENED,
                            Event.DOCUMENT_CHANGED,
                            Event.COMMAND_RAN,
                            Event.TAB_CLOSED,
                            Event.DOCUMENT_CHANGED);
        });
    }

    @Test
    void aStormOfEventsIsStopped() {
        Plugin plugin = context -> {
            context.subscribe("echo", event -> context.publish("echo", ""));
            context.addCommand(Command.of("storm", "Storm", (workbench, payload) -> context.publish("echo", "")));
        };
        drive(builtIn(plugin), (workbench, screen) -> {
            workbench.dispatch("storm", "");
            assertThat(text(screen.settle().frame.notices())).contains("keep answering each other's echo");
        });
    }

    @Test
    void storedSettingsOfTheFirstFormatAreMigratedAndNewerOnesAreLeft() throws IOException {
        Path file = Files.createDirectories(folder.resolve("plugin-settings")).resolve("mine.json");
        try (InputStream sample = getClass().getResourceAsStream("plugin-settings-1.json")) {
            Files.copy(sample, file);
        }
        List<String> read = new ArrayList<>();
        drive(
                builtIn(context -> {
                    context.config().useSchema(3, (from, values) -> values.merge("colour", "+" + from, String::concat));
                    read.add(context.config().get("colour").orElseThrow());
                    context.config().set("other", "x");
                }),
                (workbench, screen) -> {});
        assertThat(read).containsExactly("grün+1+2");
        String stored = Files.readString(file);
        assertThat(stored).contains("\"schema\": 3", "\"later\": [ 1, 2 ]", "\"other\": \"x\"");

        drive(
                builtIn(context -> context.config().useSchema(2, (from, values) -> {})),
                (workbench, screen) -> assertThat(text(screen.frame.notices())).contains("schema 3"));
        assertThat(file).hasContent(stored);
    }

    @Test
    void settingsOfANewerVersionAreNeverOverwritten() throws IOException {
        Path file = Files.createDirectories(folder.resolve("plugin-settings")).resolve("mine.json");
        Plugin writer = context -> context.config().set("a", "b");
        Files.writeString(file, "{\"version\": 2}");
        drive(
                builtIn(writer),
                (workbench, screen) -> assertThat(text(screen.frame.notices())).contains("newer version"));
        assertThat(file).hasContent("{\"version\": 2}");
    }

    @Test
    void damagedSettingsAreSetAside() throws IOException {
        Path file = Files.createDirectories(folder.resolve("plugin-settings")).resolve("mine.json");
        Plugin writer = context -> context.config().set("a", "b");
        Files.writeString(file, "{\"version\": 1,\n oops");
        drive(
                builtIn(writer),
                (workbench, screen) -> assertThat(text(screen.frame.notices())).contains("line 2"));
        assertThat(file.resolveSibling("mine.json.damaged")).hasContent("{\"version\": 1,\n oops");
        assertThat(file).content().contains("\"a\": \"b\"");
    }

    @Test
    void rebindingKeepsTheRestOfTheUsersFile() throws IOException {
        Path keys = Files.writeString(
                folder.resolve("keys.toml"),
                "# mine\r\n[shell]\r\nabout = [\r\n  \"F2\",\r\n]\r\nplugins = [\"F4\", \"F7\"]\r\n");
        drive(product(), (workbench, screen) -> {
            workbench.dispatch("shell.settings", "");
            find(content(screen), Element.Choice.class).getFirst().onChange().accept(1);
            find(content(screen), Element.Rows.class).getFirst().onActivate().accept(Row.of("shell.about", "About"));
            screen.press("F4");
            assertThat(screen.press("F2")).isFalse();
            screen.press("F4");
            assertThat(workbench.activeTab().orElseThrow().title()).isEqualTo("About");
        });
        assertThat(Files.readString(keys))
                .isEqualTo("# mine\r\n\"shell.about\" = [\"F4\"]\r\n\"shell.plugins\" = [\"F7\"]\r\n[shell]\r\n");
    }

    private Map<String, String> reasons() {
        return Workbench.checkPlugins(product().build()).stream()
                .collect(Collectors.toMap(PluginReport::id, PluginReport::reason));
    }

    private Product.Builder product() {
        return Product.builder("test", "Test").configDirectory(folder).plugins(PluginSources.standard());
    }

    private Product.Builder builtIn(Plugin plugin) {
        return product().plugins(PluginSources.none().withBuiltIn("mine", "Mine", "1.0", () -> plugin));
    }

    private void install(String id, String more, String start) {
        PluginJar.of(folder, id, "1.0", more, start).writeTo(jar(id));
    }

    private Path jar(String name) {
        return folder.resolve("plugins").resolve(name + ".jar");
    }

    private static Element content(ScriptedFrontend screen) {
        return screen.settle().views.values().iterator().next();
    }

    private static String shown(ScriptedFrontend screen) {
        return text(content(screen) instanceof Element.Scroll scroll ? scroll.content() : content(screen));
    }
}
