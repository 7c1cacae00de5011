"""Works the bar on one headless compositor. scripts/test-desktops runs this inside its Debian folder."""

import json
import shutil
import sys
import tempfile
from pathlib import Path

from PIL import Image

from pointer import Pointer
from session import Failure, Session, wait_for

HERE = Path(__file__).parent
# Every scale below divides it, so the compositor has no reason to resample.
WIDTH, HEIGHT = 1200, 720
SCALES = 2, 1.5, 1.25, 1
STRIPES_WIDTH, TAG_WIDTH, BAR_HEIGHT = 120, 40, 40
RED, GREEN, BLUE, YELLOW = (255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 0)
STYLE = """
.root {{ background: #222; color: #fff; }}
.root > label {{ padding: 0 8px; }}
.root > label.stripes {{ padding: 0;
    background: repeating-linear-gradient(to right, #f00 0, #f00 {line}px, #00f {line}px, #00f {pair}px); }}
.root .workspace-tag {{ padding: 0; min-width: 40px; border-radius: 0; background: #444; }}
.root .workspace-tag.focused {{ background: #0f0; color: #000; }}
.root .dock-item {{ border-radius: 0; background: #ff0; }}
"""
LABWC_CONFIG = "<labwc_config><desktops><names><name>Work</name><name>Play</name><name>Mail</name></names></desktops></labwc_config>"
SWAY_CONFIG = "xwayland disable\nswaybg_command -\nmode resize {\nbindsym Escape mode default\n}\n"


class Trial:
    def __init__(self, name, build, results, patience):
        self.name = name
        self.java = [f"{build}/jdk/bin/java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"]
        self.java += ["--enable-native-access=ALL-UNNAMED", "-cp", f"{build}/lib/*"]
        self.results = Path(results)
        self.patience = float(patience)
        self.scratch = Path(tempfile.mkdtemp())
        self.session = Session(None, self.scratch, self.results)
        self.pointer = None

    def run(self):
        print(f"\n{self.name} {self.version(self.name)}, with GTK {self.version('libgtk-4-1')}")
        try:
            self.log_in()
            self.try_scales()
            {"labwc": self.try_labwc, "sway": self.try_sway}[self.name]()
            log = (self.results / "bar.log").read_text()
            if "-CRITICAL" in log or "compositor" in log:
                raise Failure("the bar complained, and bar.log says how")
            return True
        except Failure as failure:
            print(f"failed: {failure}\n{self.signals()}")
            self.session.ask("grim", self.results / "failure.png")
            return False

    def log_in(self):
        runtime = self.scratch / "run"
        runtime.mkdir(mode=0o700)
        env = self.session.env = {
            "PATH": "/usr/bin",
            "LANG": "C.UTF-8",
            "HOME": str(self.scratch / "home"),
            "XDG_RUNTIME_DIR": str(runtime),
            "XDG_CURRENT_DESKTOP": self.name,
            "WLR_BACKENDS": "headless",
            "WLR_RENDERER": "pixman",
            "WLR_LIBINPUT_NO_DEVICES": "1",
            "GSK_RENDERER": "cairo",
            "GTK_A11Y": "none",
        }
        config = self.scratch / "config"
        config.write_text(SWAY_CONFIG if self.name == "sway" else LABWC_CONFIG)
        self.session.start("session", self.name, "-c", config)
        display = wait_for("the display", lambda: next(runtime.glob("wayland-?"), None), self.patience)
        env["WAYLAND_DISPLAY"] = display.name
        if self.name == "sway":
            env["SWAYSOCK"] = str(wait_for("sway's socket", lambda: next(runtime.glob("sway-ipc.*"), None)))
        self.session.run(f"wlr-randr --output HEADLESS-1 --custom-mode {WIDTH}x{HEIGHT} --scale {SCALES[0]}")
        self.pointer = Pointer(str(display), (WIDTH, HEIGHT))
        self.pointer.move(WIDTH // 2, HEIGHT - 1)
        # Without a keyboard no window gets the focus.
        self.session.start("session", "wtype", "-s", "86400000")
        self.draw_stripes_for(SCALES[0])
        shutil.copy(HERE / "bar.lua", self.scratch)
        self.session.start("bar", *self.java, "dev.livery.cli.Main", "bar", "-c", "bar.lua")
        self.open("First")

    def try_scales(self):
        """Lines of one device pixel keep their colours only if the bar is drawn at the monitor's scale."""
        for scale in SCALES:
            self.session.run(f"wlr-randr --output HEADLESS-1 --scale {scale}")
            self.draw_stripes_for(scale)
            wanted = [RED, BLUE] * round(STRIPES_WIDTH * scale / 2)
            self.expect(f"sharp at scale {scale}", lambda: self.row()[: len(wanted)] == wanted)
            self.session.ask("grim", self.results / f"scale-{scale}.png")

    def try_labwc(self):
        self.expect("three workspaces, and no tag for a fourth", lambda: self.row()[self.tag(4) + 2] == YELLOW)
        self.point_at(self.tag(2))
        self.pointer.click()
        self.expect_workspace("a click opens a workspace", 2, "Play")
        self.pointer.scroll(1)
        self.expect_workspace("the wheel steps on", 3, "Mail")
        self.pointer.scroll(1)
        self.expect_workspace("the wheel wraps round", 1, "Work")
        self.open("Second")
        self.point_at(self.tag(4))
        self.pointer.click()
        self.expect_signal("the dock focuses a window", "output.HEADLESS-1.title", "First")
        self.pointer.scroll(1)
        self.expect_signal("the dock minimizes it", "output.HEADLESS-1.title", "Second")
        self.session.ask("grim", self.results / "end.png")

    def try_sway(self):
        self.point_at(self.tag(4))
        self.pointer.click()
        self.expect_workspace("a click opens a persistent workspace", 4, "4")
        self.pointer.scroll(1)
        self.expect_workspace("the wheel steps on", 5, "5")
        self.expect("sway agrees", lambda: self.focused_in_sway() == ["5"])
        self.session.run("swaymsg workspace 10")
        self.expect_workspace("workspace 10 follows the five", 6, "10")
        self.session.run("swaymsg mode resize")
        self.expect_signal("the mode", "mode", "resize")
        self.session.run("swaymsg '[title=First] move scratchpad'")
        self.expect_signal("the scratchpad", "scratchpad.1.title", "First")
        self.open("Left")
        self.session.run("swaymsg create_output; swaymsg focus output HEADLESS-2")
        self.open("Right")
        self.expect_signal("each monitor's own title", "output.HEADLESS-1.title", "Left")
        self.session.ask("grim", self.results / "end.png")
        self.session.run("swaymsg output HEADLESS-2 unplug")
        self.expect_signal("an unplugged monitor has none", "output.HEADLESS-2.title", "")
        self.session.run("swaymsg reload")
        self.expect_signal("a reload ends the mode", "mode", "")

    def focused_in_sway(self):
        return [each["name"] for each in json.loads(self.session.ask("swaymsg", "-rt", "get_workspaces")) if each["focused"]]

    def open(self, title):
        self.session.start("session", "python3", HERE / "windows/titled_window.py", title)
        wait_for(f"the title {title}", lambda: self.signals().get("output.focused.title") == title, self.patience)

    def draw_stripes_for(self, scale):
        (self.scratch / "bar.css").write_text(STYLE.format(line=1 / scale, pair=2 / scale))

    def tag(self, place):
        """Returns where a tag starts."""
        return STRIPES_WIDTH + TAG_WIDTH * (place - 1)

    def point_at(self, start):
        for x in start + 9, start + 10:
            self.pointer.move(x, BAR_HEIGHT // 2)

    def expect_workspace(self, what, place, name):
        self.expect(
            what,
            lambda: self.signals().get("focused_workspace_name") == name and self.row()[self.tag(place) + 2] == GREEN,
        )

    def expect_signal(self, what, key, value):
        self.expect(what, lambda: self.signals().get(key) == value)

    def expect(self, what, condition):
        wait_for(what, condition, self.patience)
        print(f"ok  {what}")

    def row(self):
        """Returns the colours along the top of the bar."""
        file = self.scratch / "screen.ppm"
        self.session.run(f"grim -t ppm -o HEADLESS-1 {file}")
        with Image.open(file) as screen:
            return [screen.getpixel((x, 4)) for x in range(screen.width)]

    def signals(self):
        file = self.scratch / "signals"
        return dict(line.split("=", 1) for line in file.read_text().splitlines()) if file.exists() else {}

    def version(self, package):
        return self.session.ask("/usr/bin/dpkg-query", "-W", "-f", "${source:Upstream-Version}", package)


if __name__ == "__main__":
    sys.exit(0 if Trial(*sys.argv[1:]).run() else 1)
