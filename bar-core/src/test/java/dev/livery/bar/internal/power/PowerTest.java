package dev.livery.bar.internal.power;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.provider.HostedProvider;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The real daemons, on a bus of the desktop's own. umockdev shows them its devices in place of the machine's. */
class PowerTest {
    private static final String PROFILES = "net.hadess.PowerProfiles";
    private static final String POLKIT = "org.freedesktop.PolicyKit1";
    private static final String HEADSET = "/org/bluez/hci0/dev_11_22_33_44_55_66";
    private static final String DEVICES = """
            P: /devices/BAT0
            E: SUBSYSTEM=power_supply
            A: type=Battery
            A: present=1
            A: status=Discharging
            A: energy_full=60000000
            A: energy_full_design=60000000
            A: energy_now=30000000
            A: voltage_now=12000000

            P: /devices/usb/receiver/input7
            E: SUBSYSTEM=input
            E: ID_INPUT_MOUSE=1

            P: /devices/usb/receiver/hidpp_battery_0
            E: SUBSYSTEM=power_supply
            A: type=Battery
            A: scope=Device
            A: present=1
            A: online=1
            A: status=Discharging
            A: capacity=55
            A: model_name=Travel Mouse

            P: /devices/usb/receiver
            E: SUBSYSTEM=hid

            P: /devices/usb
            E: SUBSYSTEM=usb
            """;

    private final TestDesktop desktop = TestDesktop.create().withBus();

    PowerTest() {
        desktop.withEnv("DBUS_SYSTEM_BUS_ADDRESS", desktop.environment().get("DBUS_SESSION_BUS_ADDRESS"));
    }

    @AfterEach
    void stop() {
        desktop.close();
    }

    @Test
    void profilesAreListedChosenAndFollowed() {
        HostedProvider profile = new HostedProvider(desktop, "power_profile");
        desktop.start("/usr/bin/python3", "-m", "dbusmock", "--system", "--template", "polkitd");
        assertThat(profile.call("cycle")).isFalse();
        profile.reads("state=unavailable", "profile_count=0");
        desktop.awaitBusName(POLKIT);
        Program daemon = desktop.start("umockdev-run", "--", "/usr/libexec/power-profiles-daemon");
        profile.reads("profile=balanced", "profile_count=2", "profile1.name=Power saver", "profile2.active=1");

        assertThat(profile.call("set id power-saver")).isFalse();
        profile.program.await("a warning", () -> profile.program.err().contains("power-saver cannot be chosen"));
        call(POLKIT, "/org/freedesktop/PolicyKit1/Authority", "org.freedesktop.DBus.Mock.AllowUnknown", "true");
        assertThat(profile.call("cycle")).isTrue();
        assertThat(profile.value("icon")).isEqualTo("power-profile-power-saver-symbolic");
        assertThat(property("Get")).contains("power-saver");
        assertThat(profile.call("set id turbo")).isFalse();

        property("Set", "<'balanced'>");
        profile.reads("state=balanced", "profile1.active=0");
        daemon.close();
        profile.reads("state=unavailable", "profile_count=0", "profile1.id=");
    }

    @Test
    void upowerIsStartedAndItsPeripheralsAreListedEmptiestFirst() {
        HostedProvider peripherals = new HostedProvider(desktop, "peripherals");
        Program bluez = desktop.start("/usr/bin/python3", "-m", "dbusmock", "--system", "--template", "bluez5");
        desktop.awaitBusName("org.bluez");
        call("org.bluez", "/", "org.bluez.Mock.AddAdapter", "hci0", "desk");
        call("org.bluez", "/", "org.bluez.Mock.AddDevice", "hci0", "'11:22:33:44:55:66'", "Buds");
        headset("AddProperty", "org.bluez.Battery1", "Percentage", "<byte 90>");
        String devices = desktop.write("devices", DEVICES).toString();
        desktop.withActivatable(
                "org.freedesktop.UPower",
                List.of(
                        "/usr/bin/env",
                        "DBUS_SYSTEM_BUS_ADDRESS=" + desktop.environment().get("DBUS_SYSTEM_BUS_ADDRESS"),
                        "UPOWER_HISTORY_DIR=" + desktop.home(),
                        "umockdev-run",
                        "--device=" + devices,
                        "/usr/libexec/upowerd"));

        peripherals
                .restart()
                .reads("device_count=2", "name=Travel Mouse", "kind=mouse", "percent=55", "device2.name=Buds");
        headset("UpdateProperties", "org.bluez.Battery1", "{'Percentage': <byte 8>}");
        peripherals.reads("state=critical", "name=Buds", "percent=8", "device2.icon=input-mouse-symbolic");
        bluez.close();
        peripherals.reads("state=normal", "device_count=1", "device2.name=");
        assertThat(peripherals.program.err()).isEmpty();
    }

    private void headset(String method, String... arguments) {
        call("org.bluez", HEADSET, "org.freedesktop.DBus.Mock." + method, arguments);
    }

    private String property(String method, String... value) {
        List<String> arguments = new ArrayList<>(List.of(PROFILES, "ActiveProfile"));
        arguments.addAll(List.of(value));
        return call(
                PROFILES,
                "/net/hadess/PowerProfiles",
                "org.freedesktop.DBus.Properties." + method,
                arguments.toArray(String[]::new));
    }

    private String call(String service, String path, String method, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of("gdbus", "call", "--system", "-d", service, "-o", path, "-m", method));
        command.addAll(List.of(arguments));
        return desktop.run(command).orThrow().out();
    }
}
