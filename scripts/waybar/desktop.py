"""A headless sway with two windows, private buses, a sound server, Bluetooth and a tray icon."""

import json
import os
import subprocess
import time

WIDTH, HEIGHT = 1920, 1080
NOBODY = 65534
PATIENCE = 30

SWAY = f"xwayland disable\nswaybg_command -\ndefault_border none\noutput * resolution {WIDTH}x{HEIGHT}\n"
SYSTEM_BUS = """<busconfig><listen>unix:tmpdir=/tmp</listen><policy context="default">
<allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/></policy></busconfig>"""
TRAY_ICON = """
import gi
gi.require_version("Gtk", "3.0")
gi.require_version("AyatanaAppIndicator3", "0.1")
from gi.repository import AyatanaAppIndicator3 as App, Gtk
icon = App.Indicator.new("terminal", "foot", App.IndicatorCategory.COMMUNICATIONS)
icon.set_status(App.IndicatorStatus.ACTIVE)
icon.set_menu(Gtk.Menu())
Gtk.main()
"""


def wait_for(what, condition):
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"waited {PATIENCE} s in vain for {what}")
        time.sleep(0.05)
    return value


def ask(*command):
    return subprocess.run(command, capture_output=True, check=False).stdout


def sway(kind):
    return json.loads(ask("swaymsg", "-t", kind))


def start(scratch, log):
    """Replaces this process's environment. All that is started ends with the namespace."""

    def serve(*command, until=None, **more):
        subprocess.Popen(command, stdout=log, stderr=log, env={**os.environ, **more})
        if until:
            wait_for(until, until.exists)

    runtime, compositor = scratch / "run", scratch / "sway"
    runtime.mkdir(mode=0o700)
    compositor.mkdir()
    os.chown(compositor, NOBODY, NOBODY)
    os.environ.clear()
    os.environ.update(
        PATH="/usr/bin", LANG="C.UTF-8", TZ="UTC", HOME=str(scratch), XDG_RUNTIME_DIR=str(runtime),
        DBUS_SESSION_BUS_ADDRESS=f"unix:path={runtime}/bus", DBUS_SYSTEM_BUS_ADDRESS=f"unix:path={runtime}/system-bus",
        SWAYSOCK=str(compositor / "ipc"), SYSTEMD_DEVICE_VERIFY_SYSFS="0", GTK_USE_PORTAL="0", GIO_USE_VFS="local")
    (compositor / "config").write_text(SWAY)
    (runtime / "bus.conf").write_text(SYSTEM_BUS)
    # Neither bus can start a service, such as a portal with settings of its own.
    for name in "bus", "system-bus", "readers-bus":
        serve("dbus-daemon", f"--config-file={runtime}/bus.conf", f"--address=unix:path={runtime}/{name}", until=runtime / name)
    os.environ["AT_SPI_BUS_ADDRESS"] = f"unix:path={runtime}/readers-bus"
    serve("/usr/libexec/at-spi2-registryd")
    # sway refuses to run as root.
    serve("setpriv", f"--reuid={NOBODY}", f"--regid={NOBODY}", "--clear-groups", "sway", "-c", compositor / "config",
          until=compositor / "ipc", XDG_RUNTIME_DIR=str(compositor), WLR_BACKENDS="headless", WLR_RENDERER="pixman",
          WLR_LIBINPUT_NO_DEVICES="1")
    os.environ["WAYLAND_DISPLAY"] = str(compositor / "wayland-1")
    serve("wtype", "-s", "86400000")
    serve("pulseaudio", "-n", "--exit-idle-time=-1", "-L", "module-null-sink", "-L", "module-null-source",
          "-L", "module-native-protocol-unix", until=runtime / "pulse/native")
    ask("pactl", "set-sink-volume", "@DEFAULT_SINK@", "45%")
    serve("python3", "-m", "dbusmock", "--system", "--template", "bluez5")
    serve("python3", "-c", TRAY_ICON, NO_AT_BRIDGE="1")
    for workspace, title in (2, "Mail"), (1, "notes.txt - Editor"):
        ask("swaymsg", f"workspace {workspace}")
        serve("foot", "--title", title, "sleep", "1d")
        wait_for(title, lambda: title in json.dumps(sway("get_tree")))
    wait_for("Bluetooth", lambda: ask("gdbus", "call", "--system", "-d", "org.bluez", "-o", "/",
                                      "-m", "org.bluez.Mock.AddAdapter", "hci0", "laptop"))
