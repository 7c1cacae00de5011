"""Has a program raise its window through the bar's tray and notifications. scripts/test-desktops runs this in its folder."""

import sys
import tempfile
from pathlib import Path

from PIL import Image

from pointer import Pointer
from session import Failure, Session, wait_for

PROGRAM = Path(__file__).parents[2] / "bar-gtk/src/test/resources/dev/livery/bar/gtk/raising.py"
SIZE = 1280, 720
GREEN, YELLOW = (0, 255, 0), (255, 255, 0)
CONFIGS = {
    "sway": "xwayland disable\nswaybg_command -\nfocus_on_window_activation focus\nfocus_follows_mouse no\n",
    "labwc": "<labwc_config/>",
}
BAR = """
local ui = require("lush").ui
ui.css("bar.css")
ui.windows({ ui.window({ exclusive = true, height = 40, root = ui.hbox({ children = {
  ui.tray({}),
  ui.label({ class = "action", width = 40, visible_bind = "notification.visible", on_click = "lush.notifications.invoke:slot1" }),
} }) }) })
"""
STYLE = ".tray-item { background: #0f0; } .action { background: #ff0; }"
OTHER_WINDOW = "import gi; gi.require_version('Gtk', '3.0'); from gi.repository import Gtk; Gtk.Window().show(); Gtk.main()"


def trial(name, bar, results, patience):
    scratch = Path(tempfile.mkdtemp())
    session = Session(None, scratch, results)
    session.env = {
        "PATH": "/usr/bin",
        "LANG": "C.UTF-8",
        "HOME": str(scratch / "home"),
        "XDG_RUNTIME_DIR": str(scratch),
        "DBUS_SESSION_BUS_ADDRESS": f"unix:path={scratch}/bus",
        "WLR_BACKENDS": "headless",
        "WLR_RENDERER": "pixman",
        "WLR_LIBINPUT_NO_DEVICES": "1",
        "GTK_A11Y": "none",
        "NO_AT_BRIDGE": "1",
    }
    for file, text in ("config", CONFIGS[name]), ("bar.lua", BAR), ("bar.css", STYLE):
        (scratch / file).write_text(text)
    session.start("tokens", "dbus-daemon", "--session", f"--address=unix:path={scratch}/bus")
    session.start("tokens", name, "-c", "config")
    display = wait_for("the display", lambda: next(scratch.glob("wayland-?"), None), patience)
    session.env["WAYLAND_DISPLAY"] = display.name
    pointer = Pointer(str(display), SIZE)
    # Without a keyboard no window gets the focus.
    session.start("tokens", "wtype", "-s", "86400000")
    session.start("tokens", *bar, "bar.lua")
    has_server = ["dbus-send", "--print-reply", "--dest=org.freedesktop.DBus", "/", "org.freedesktop.DBus.ListNames"]
    wait_for("the server", lambda: "org.freedesktop.Notifications" in session.ask(*has_server), patience)
    said = scratch / "said"
    with said.open("w") as output:
        session.start("tokens", "python3", PROGRAM, stdout=output)

    def becomes(state):
        wait_for(f"the window to be {state}", lambda: said.read_text().split()[-1:] == [state], patience)

    def find(colour):
        session.run("grim -t ppm screen.ppm")
        with Image.open(scratch / "screen.ppm") as screen:
            return next((x + 5 for x in range(screen.width) if screen.getpixel((x, 20)) == colour), None)

    becomes("active")
    for what, colour in ("a tray click", GREEN), ("a notification's action", YELLOW):
        session.start("tokens", "python3", "-c", OTHER_WINDOW)
        becomes("inactive")
        x = wait_for(f"the place for {what}", lambda: find(colour), patience)
        pointer.move(x - 1, 20)
        pointer.move(x, 20)
        pointer.click()
        becomes("active")
        print(f"ok  {what} raises a window")


def main(name, build, results, patience):
    bar = [f"{build}/jdk/bin/java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "--enable-native-access=ALL-UNNAMED"]
    bar += ["-cp", f"{build}/lib/*", "dev.livery.cli.Main", "bar", "-c"]
    try:
        trial(name, bar, Path(results), float(patience))
    except Failure as failure:
        sys.exit(f"failed: {failure}; tokens.log may say why")


if __name__ == "__main__":
    main(*sys.argv[1:])
