package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.examples.timer.TimerPlugin;
import dev.livery.testdesktop.JarBuilder;
import dev.livery.testdesktop.PluginJar;
import dev.livery.testdesktop.TestDesktop;
import java.awt.Point;
import java.awt.Rectangle;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The same plugin jars in each front-end. The tests of what a start brings about come first, and the installing last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PluginTest extends SharedProduct {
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

    PluginTest() {
        super(PluginProduct.class);
    }

    @Override
    User start() {
        TestDesktop desktop = WindowSystem.desktopFor(toolkit);
        Path folder = desktop.configHome().resolve("contract");
        desktop.write(folder.resolve("plugins/cut.jar").toString(), "PK");
        URL timer = TimerPlugin.class.getProtectionDomain().getCodeSource().getLocation();
        JarBuilder.pack(Path.of(URI.create(timer.toString())), folder.resolve("plugins/timer.jar"));
        User started = new User(desktop, toolkit, folder, PluginProduct.class);
        started.screen.focus("Contract");
        started.reads("25 minutes");
        return started;
    }

    @Override
    void reset() {
        String token = "ready " + System.nanoTime();
        user.program.send(token);
        user.sees("label", token);
    }

    @Test
    @Order(1)
    void theManagerNamesADamagedJarAndDescribesThePluginBesideIt() {
        user.reads("Not loaded: it is a damaged jar");
        user.sees("menu", "Tools");
        user.click("button", "Dismiss");
        user.click("button", "Details of Focus Timer");
        user.reads("Service: dev.livery.examples.timer.FocusLog");
        picture("manager");
        user.click("button", "Details of Focus Timer");
        user.await("the details to go", snapshot -> !snapshot.says("Service: "));
    }

    @Test
    @Order(2)
    void theExamplePluginsCommandTaskAndAboutSectionWork() {
        user.click("button", "Focus");
        user.sees("button", "Cancel Focusing");
        user.runs("About");
        user.reads("An example of a plugin");
        user.reads("Changes of document: 1");
        user.click("button", "Cancel Focusing");
        user.sees("button", "Start", "");
    }

    @Test
    void theModeIsChosenInTheSettingsAndStored() {
        user.keys("ctrl+comma");
        user.sees("choice", "Mode", "Default");
        choose("Mode", 0.82, "Dark");
        user.until(
                "a dark window",
                () -> user.picture(user.seesOne("window")).commonestColor() & 0xff,
                blue -> blue < 0x50);
        picture("theme");
        assertThat(user.folder.resolve("settings.json")).content().contains("\"theme.mode\": \"dark\"");
    }

    @Test
    void aKeyIsReboundInTheSettings() {
        user.keys("ctrl+comma");
        choose("Page", 0.5, "Keys");
        user.click("row", "About");
        user.reads("Press the new keys for About");
        picture("keys");
        user.keys("F7");
        user.sees("row", "About", "F7");
    }

    @Test
    void aPluginsSettingIsStoredAndOutlastsDisablingIt() {
        user.keys("ctrl+comma");
        choose("Page", 0.82, "Focus Timer");
        choose("Length of a stretch", 0.82, "50 minutes");
        user.sees("label", "50 minutes");
        assertThat(user.folder.resolve("plugin-settings/example.timer.json"))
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
    @Order(Integer.MAX_VALUE)
    void aPluginIsInstalledAndReloadedWhileItShowsAndItsOldLoaderIsCollected() {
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

    private void install(String label) {
        PluginJar.of(user.desktop.home(), "mixed", "1.0", "", NATIVE_VIEW.formatted(label))
                .writeTo(user.folder.resolve("plugins/mixed.jar"));
    }

    /** Clicks the option that lies this far down a drop-down's list. */
    private void choose(String name, double down, String option) {
        Rectangle list = user.popsUp(() -> user.click("choice", name));
        Point row = new Point(list.x + list.width / 2, list.y + (int) (down * list.height));
        user.glide(row);
        user.click(row, 1, 1);
        user.sees("choice", name, option);
    }

    private void picture(String name) {
        user.screen.screenshot().save(Path.of("target", "pictures", "plugins-" + name + "-" + toolkit + ".png"));
    }
}
