package dev.livery.bar.internal.bluetooth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.provider.HostedProvider;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.TestDesktop;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** BlueZ needs a radio, so dbusmock plays it, on a system bus of the desktop's own. */
class BluetoothTest {
    private static final String MOCK = "org.freedesktop.DBus.Mock.";
    private static final String ADAPTER = "/org/bluez/hci0";
    private static final String HEADSET = ADAPTER + "/dev_11_22_33_44_55_66";
    private static final String MOUSE = ADAPTER + "/dev_AA_22_33_44_55_66";

    private final TestDesktop desktop = TestDesktop.create();
    private final HostedProvider bluetooth = new HostedProvider(desktop, "bluetooth");

    @AfterEach
    void stop() {
        desktop.close();
    }

    @Test
    void aBusAndBluezMayStartLateAndRestart() {
        assertThat(bluetooth.call("set_powered powered true")).isFalse();
        bluetooth.reads(
                "available=0", "powered=0", "connected_count=0", "state=unavailable", "summary=bluetooth unavailable");
        Program bus = startBus();
        Program bluez = startBluez();
        bluetooth.reads("available=1", "powered=1", "adapter=desk", "state=on", "summary=bluetooth on");

        connectTheHeadset();
        bluetooth.reads("connected_name=R&B <live>");

        bluez.close();
        bluetooth.reads("state=unavailable", "adapter=", "connected_name=");
        bus.close();
        startBus();
        startBluez();
        bluetooth.reads("state=on");
        assertThat(bluetooth.program.err()).doesNotContain("unavailable", "Exception");
    }

    @Test
    void devicesAndTheirBatteriesAreFollowed() {
        startAll();
        call("/", "org.bluez.Mock.AddDevice", "hci0", "'AA:22:33:44:55:66'", "Mouse")
                .orThrow();
        connectTheHeadset();
        bluetooth.reads(
                "state=connected",
                "connected_address=11:22:33:44:55:66",
                "connected_battery_percent=",
                "summary=R&B <live> (1)");
        call(HEADSET, MOCK + "AddProperty", "org.bluez.Battery1", "Percentage", "<byte 90>")
                .orThrow();
        update(HEADSET, "Battery1", "{'Percentage': <byte 80>}");
        update(MOUSE, "Device1", "{'Connected': <true>}");
        bluetooth.reads(
                "connected_count=2",
                "connected_name=R&B <live>",
                "connected_battery_percent=80",
                "summary=R&B <live> 80% (2)");
        update(HEADSET, "Battery1", "{'Percentage': <byte 255>}");
        update(HEADSET, "Device1", "{'Alias': <7>, 'Name': <''>}");
        bluetooth.reads("connected_battery_percent=", "summary=2 connected");
        assertThat(bluetooth.program.err()).doesNotContain("unavailable", "Exception");
    }

    @Test
    void pairedDevicesAreListedAndConnected() {
        startAll();
        call("/", "org.bluez.Mock.AddDevice", "hci0", "'AA:22:33:44:55:66'", "Mouse")
                .orThrow();
        connectTheHeadset();
        bluetooth.reads("device_count=1", "device1.name=R&B <live>", "device1.active=1");
        update(MOUSE, "Device1", "{'Paired': <true>, 'Icon': <'input-mouse'>}");
        bluetooth.reads("device_count=2", "device1.id=AA:22:33:44:55:66", "device1.icon=input-mouse-symbolic");

        answer(MOUSE, "Connect", "self.UpdateProperties('org.bluez.Device1', {'Connected': True})");
        assertThat(bluetooth.call("toggle id AA:22:33:44:55:66")).isTrue();
        bluetooth.reads("connected_count=2", "device1.state=connected");
        assertThat(bluetooth.history("device1.state")).endsWith("disconnected", "connecting", "connected");

        answer(MOUSE, "Disconnect", "raise dbus.exceptions.DBusException('busy', name='org.bluez.Error.Failed')");
        bluetooth.call("disconnect id AA:22:33:44:55:66");
        bluetooth.program.await("a warning", () -> bluetooth.program.err().contains("Mouse cannot be disconnected"));
        bluetooth.reads("device1.state=connected");

        update(HEADSET, "Device1", "{'Connected': <false>}");
        bluetooth.reads("device_count=1", "device2.name=");
        assertThat(bluetooth.call("connect id 11:22:33:44:55:66")).isFalse();
    }

    @Test
    void anAdapterIsSwitchedOffAndOneThatIsOnTakesItsPlace() {
        startAll();
        assertThat(bluetooth.restart().call("set_powered powered false")).isTrue();
        bluetooth.reads("powered=0", "state=off", "summary=bluetooth off", "icon=bluetooth-disabled-symbolic");
        call("/", "org.bluez.Mock.AddAdapter", "hci1", "dongle").orThrow();
        bluetooth.reads("powered=1", "adapter=dongle");
        assertThat(bluetooth.program.err()).doesNotContain("unavailable", "Exception");
    }

    @Test
    void aListOfTheWrongTypeIsNamed() {
        startAll();
        call(
                        "/",
                        MOCK + "AddMethod",
                        "org.freedesktop.DBus.ObjectManager",
                        "GetManagedObjects",
                        "''",
                        "s",
                        "'ret = \"nonsense\"'")
                .orThrow();
        update(ADAPTER, "Adapter1", "{'Powered': <false>}");
        bluetooth.reads("state=unavailable");
        bluetooth.program.await("a warning", () -> bluetooth.program.err().contains("BlueZ lists its objects as (s)"));
    }

    private void startAll() {
        startBus();
        startBluez();
        bluetooth.restart().reads("state=on");
    }

    private void connectTheHeadset() {
        call("/", "org.bluez.Mock.AddDevice", "hci0", "'11:22:33:44:55:66'", "'R&B <live>'")
                .orThrow();
        update(HEADSET, "Device1", "{'Connected': <true>}");
    }

    private Program startBus() {
        Path configuration =
                desktop.write("system.conf", """
                <busconfig><listen>%s</listen>
                <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
                </busconfig>""".formatted(desktop.environment().get("DBUS_SYSTEM_BUS_ADDRESS")));
        Program bus = desktop.start("dbus-daemon", "--nofork", "--print-address", "--config-file=" + configuration);
        bus.awaitOutput("guid=");
        return bus;
    }

    private Program startBluez() {
        Program bluez = desktop.start("/usr/bin/python3", "-m", "dbusmock", "--system", "--template", "bluez5");
        bluez.await(
                "BlueZ",
                () -> call("/", "org.bluez.Mock.AddAdapter", "hci0", "desk").status() == 0);
        return bluez;
    }

    private void answer(String device, String method, String python) {
        call(device, MOCK + "AddMethod", "org.bluez.Device1", method, "''", "''", '"' + python + '"')
                .orThrow();
    }

    private void update(String path, String interfaceName, String properties) {
        call(path, MOCK + "UpdateProperties", "org.bluez." + interfaceName, properties)
                .orThrow();
    }

    private Result call(String path, String method, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of("gdbus", "call", "--system", "-d", "org.bluez", "-o", path, "-m", method));
        command.addAll(List.of(arguments));
        return desktop.run(command);
    }
}
