"""A login to a desktop, with an X server and buses of its own."""

import ctypes
import os
import signal
import subprocess
import time
from pathlib import Path

from PIL import ImageGrab

SCREEN = (1920, 1080)
MAX_START_SECONDS = 90
PR_SET_CHILD_SUBREAPER = 36

SYSTEM_BUS = """<busconfig><listen>unix:tmpdir=/tmp</listen><policy context="default">
<allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/></policy></busconfig>"""


class Failure(Exception):
    """The comparison could not be made."""


def wait_for(what, condition, seconds=MAX_START_SECONDS):
    """Returns the first true value of condition()."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise Failure(f"waited {seconds} s in vain for {what}")
        time.sleep(0.2)
    return value


def children():
    for stat in Path("/proc").glob("[0-9]*/stat"):
        try:
            if int(stat.read_text().rpartition(")")[2].split()[1]) == os.getpid():
                yield int(stat.parent.name)
        except OSError:
            continue


class Session:
    """The home outlasts a logout, so that a setting can take effect at the next login."""

    def __init__(self, desktop, scratch, logs):
        self.desktop = desktop
        self.scratch = scratch
        self.logs = logs
        self.env = {}
        (scratch / "home").mkdir()
        # Daemons that leave their parents become this process's children, and so end at logout.
        ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)

    def log_in(self):
        runtime = self.scratch / f"run-{time.monotonic_ns()}"
        runtime.mkdir(mode=0o700)
        self.env = {
            "PATH": "/usr/bin",
            "LANG": "C.UTF-8",
            "HOME": str(self.scratch / "home"),
            "XDG_RUNTIME_DIR": str(runtime),
            "XDG_SESSION_TYPE": "x11",
            "XDG_CURRENT_DESKTOP": self.desktop.xdg_name,
            "DBUS_SESSION_BUS_ADDRESS": f"unix:path={runtime}/bus",
            "DBUS_SYSTEM_BUS_ADDRESS": f"unix:path={runtime}/system-bus",
            # There is no graphics card and no screen reader.
            "GSK_RENDERER": "cairo",
            "QT_QUICK_BACKEND": "software",
            "GTK_A11Y": "none",
            "NO_AT_BRIDGE": "1",
        }
        size = "{}x{}x24".format(*SCREEN)
        self.env["DISPLAY"] = ":" + self._serve("Xvfb", "-displayfd", "1", "-noreset", "-dpi", "96", "-screen", "0", size)
        config = runtime / "system-bus.conf"
        config.write_text(SYSTEM_BUS)
        for kind, option in ("SYSTEM", f"--config-file={config}"), ("SESSION", "--session"):
            self._serve("dbus-daemon", option, "--print-address", "--address=" + self.env[f"DBUS_{kind}_BUS_ADDRESS"])
        if self.desktop.needs_logind:
            self.start("session", "python3", "-m", "dbusmock", "--system", "--template", "logind")
            self.run(f"gdbus wait --system --timeout {MAX_START_SECONDS} org.freedesktop.login1")
        self.run(self.desktop.before_login)
        self.start("session", "sh", "-c", self.desktop.command)
        wait_for("the window manager", lambda: "window id" in self.ask("xprop", "-root", "_NET_SUPPORTING_WM_CHECK"))
        shell = wait_for(self.desktop.shell, lambda: self.ask("pgrep", "-n", "-x", self.desktop.shell))
        # Programs get what they would if the user started them from the desktop's menu.
        variables = Path(f"/proc/{shell}/environ").read_text().split("\0")
        self.env = dict(variable.split("=", 1) for variable in variables if "=" in variable)
        self.env.pop("DESKTOP_AUTOSTART_ID", None)
        ready = ["sh", "-c", self.desktop.ready + " && echo ready", "sh", self.logs / "session.log"]
        wait_for("the desktop to be ready", lambda: self.ask(*ready).endswith("ready"))
        self.run("xdotool mousemove {} {}".format(SCREEN[0] - 2, SCREEN[1] // 2))

    def log_out(self):
        while pids := list(children()):
            for pid in pids:
                os.kill(pid, signal.SIGKILL)
            for pid in pids:
                os.waitpid(pid, 0)

    def start(self, log, *command, stdout=None):
        with open(self.logs / f"{log}.log", "a") as file:
            return subprocess.Popen(
                command, env=self.env, cwd=self.scratch, stdin=subprocess.DEVNULL, stdout=stdout or file, stderr=file
            )

    def run(self, script):
        """Runs shell commands, which must succeed."""
        if self.start("settings", "timeout", str(MAX_START_SECONDS), "sh", "-ec", script).wait() != 0:
            raise Failure(f"this failed, and settings.log says why: {script}")

    def ask(self, *command):
        """Returns what a command prints, whatever its status."""
        result = subprocess.run(["timeout", "20", *command], env=self.env, capture_output=True, text=True)
        return result.stdout.strip()

    def screenshot(self):
        return ImageGrab.grab(xdisplay=self.env["DISPLAY"])

    def _serve(self, *command):
        """Starts a server, and returns the line with which it says that it listens."""
        with self.start("session", *command, stdout=subprocess.PIPE).stdout as output:
            line = output.readline().decode().strip()
        if not line:
            raise Failure(f"{command[0]} did not start, and session.log says why")
        return line
