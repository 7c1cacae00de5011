package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.examples.timer.TimerPlugin;
import dev.livery.testdesktop.JarBuilder;
import dev.livery.testdesktop.PluginJar;
import dev.livery.testdesktop.TestDesktop;
import java.awt.Point;
import java.awt.Rectangle;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The same plugin jars in each front-end. */
@ParameterizedClass(name = "{0}")
@MethodSource("dev.livery.contract.Contract#toolkits")
@Tag("display")
class PluginTest {
    private static final String NATIVE_VIEW = """
            System.getProperties().putIfAbsent("loader", new java.lang.ref.WeakReference<>(getClass().getClassLoader()));
            String toolkit = System.getProperty("livery.contract.toolkit");
            c.addView(ViewType.of("v", "Mixed", Region.BOTTOM, v -> () -> Ui.column(
                    Ui.button("%s", () -> c.workbench().setStatus("pressed")),
                    Ui.nativeWidget(toolkit, () -> {
                        System.out.println("native made");
                        return toolkit.equals("fx") ? new javafx.scene.control.Label("n") : new org.gnome.gtk.Label("n");
                    }))));
            c.addCommand(Command.of("mixed", "Show Mixed", (w, p) -> w.open("v")));
            c.addMenu("Mixed", MenuItem.of("mixed"));
            c.addToolbarItem(ToolbarItem.of("mixed"));""";

    @Parameter
    String toolkit;

    private final TestDesktop desktop = TestDesktop.create().withWindowManager();
    private final Path folder = desktop.configHome().resolve("contract");

    @AfterEach
    void close() {
        desktop.close();
    }

    @Test
    void theManagerNamesADamagedJarAndDescribesThePluginBesideIt() throws URISyntaxException {
        desktop.write(folder.resolve("plugins/cut.jar").toString(), "PK");
        User user = startWithTimer();
        user.reads("Not loaded: it is a damaged jar");
        user.sees("menu", "Tools");
        user.click("button", "Dismiss");
        user.click("button", "Details of Focus Timer");
        user.reads("Service: dev.livery.examples.timer.FocusLog");
        picture("manager");
    }

    @Test
    void theExamplePluginsCommandTaskAndAboutSectionWork() throws URISyntaxException {
        User user = startWithTimer();
        user.click("button", "Focus");
        user.sees("button", "Cancel Focusing");
        user.runs("About");
        user.reads("An example of a plugin");
        user.reads("Changes of document: 1");
        user.click("button", "Cancel Focusing");
        user.sees("button", "Start", "");
    }

    @Test
    void theModeIsChosenInTheSettingsAndStored() throws URISyntaxException {
        User user = startWithTimer();
        user.keys("ctrl+comma");
        user.sees("choice", "Mode", "Default");
        choose(user, "Mode", 0.82, "Dark");
        user.until(
                "a dark window",
                () -> user.picture(user.seesOne("window")).commonestColor() & 0xff,
                blue -> blue < 0x50);
        picture("theme");
        assertThat(folder.resolve("settings.json")).content().contains("\"theme.mode\": \"dark\"");
    }

    @Test
    void aKeyIsReboundInTheSettings() throws URISyntaxException {
        User user = startWithTimer();
        user.keys("ctrl+comma");
        choose(user, "Page", 0.5, "Keys");
        user.click("row", "About");
        user.reads("Press the new keys for About");
        picture("keys");
        user.keys("F7");
        user.sees("row", "About", "F7");
    }

    @Test
    void aPluginsSettingIsStoredAndOutlastsDisablingIt() throws URISyntaxException {
        User user = startWithTimer();
        user.keys("ctrl+comma");
        choose(user, "Page", 0.82, "Focus Timer");
        choose(user, "Length of a stretch", 0.82, "50 minutes");
        user.sees("label", "50 minutes");
        assertThat(folder.resolve("plugin-settings/example.timer.json"))
                .content()
                .contains("\"minutes\": \"50\"");

        user.runs("Plugins");
        user.click("check", "Enable Focus Timer");
        user.reads("Focus Timer is not available");
        user.await(
                "no Focus button",
                snapshot -> snapshot.find("button", "Focus").isEmpty()
                        && snapshot.find("menu", "Tools").isEmpty());
        picture("disabled");
        user.click("check", "Enable Focus Timer");
        user.sees("label", "50 minutes");
    }

    @Test
    void aPluginIsInstalledAndReloadedWhileItShowsAndItsOldLoaderIsCollected() {
        User user = new User(desktop, toolkit, folder, PluginProduct.class);
        install("Old");
        user.click("button", "Look for New Plugins");
        user.choosesFirst(user.popsUp(() -> user.click("menu", "Mixed")));
        user.click("button", "Old");
        user.reads("pressed");
        user.program.awaitOutput("native made");

        install("New");
        user.click("button", "Reload mixed");
        user.sees("button", "New");
        user.program.await("the old loader to be collected", () -> {
            user.program.send("collect");
            return user.program.out().contains("collected");
        });
    }

    private User startWithTimer() throws URISyntaxException {
        JarBuilder.pack(
                Path.of(TimerPlugin.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()),
                folder.resolve("plugins/timer.jar"));
        User user = new User(desktop, toolkit, folder, PluginProduct.class);
        user.screen.focus("Contract");
        user.reads("25 minutes");
        return user;
    }

    private void install(String label) {
        PluginJar.of(desktop.home(), "mixed", "1.0", "", NATIVE_VIEW.formatted(label))
                .writeTo(folder.resolve("plugins/mixed.jar"));
    }

    /** Clicks the option that lies this far down a drop-down's list. */
    private static void choose(User user, String name, double down, String option) {
        Rectangle list = user.popsUp(() -> user.click("choice", name));
        Point row = new Point(list.x + list.width / 2, list.y + (int) (down * list.height));
        user.glide(row);
        user.click(row, 1, 1);
        user.sees("choice", name, option);
    }

    private void picture(String name) {
        desktop.screen().screenshot().save(Path.of("target", "pictures", "plugins-" + name + "-" + toolkit + ".png"));
    }
}
