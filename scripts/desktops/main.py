"""Takes one desktop through its steps. scripts/test-desktops runs this inside its Debian folder."""

import sys
import tempfile
import time
from pathlib import Path

import pixels
import verdict
from desktops import DESKTOPS
from session import SCREEN, Failure, Session
from window import Window

HERE = Path(__file__).parent
TOOLKITS = {"fx": "FxWindow", "swing": "SwingWindow", "gtk": "GtkWindow"}
SPECIMEN = (220, 440)
DEMO = (1200, 820)
MARGIN = 60


class Comparison:
    def __init__(self, name, build, classes, results, patience):
        self.desktop = DESKTOPS[name]
        self.java = [f"{build}/jdk/bin/java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"]
        self.java += ["--enable-native-access=ALL-UNNAMED", "-cp", f"{classes}:{build}/lib/*"]
        self.results = Path(results)
        self.patience = float(patience)
        self.session = Session(self.desktop, Path(tempfile.mkdtemp()), self.results)
        self.judge = verdict.Judge(name)
        self.windows = []
        self.native = None
        self.passed = True

    def run(self):
        version = self.session.ask("dpkg-query", "-W", "-f", "${source:Upstream-Version}", self.desktop.package)
        self.report(f"\n{self.desktop.title} {version}, beside {self.desktop.native}")
        self.report(verdict.heading())
        try:
            self.log_in()
            for number, step in enumerate(self.desktop.steps, 1):
                self.session.run(step.command)
                if step.needs_login:
                    self.session.log_out()
                    self.log_in()
                self.compare_specimens(step)
                self.save(f"{number}-{step.name}")
                measured = [window.last_picture for window in self.windows if window.last_picture]
                pixels.side_by_side(measured).save(self.results / f"{number}-{step.name}-measured.png")
                if step.with_demo:
                    self.compare_demo(step, f"{number}-{step.name}-demo")
        except Failure as failure:
            self.fail(str(failure))
            if "DISPLAY" in self.session.env:
                self.save("failure")
        return self.passed

    def log_in(self):
        self.session.log_in()
        commands = {"native": ["python3", f"{HERE}/windows/{self.desktop.native}_window.py"]}
        commands |= {toolkit: [*self.java, main] for toolkit, main in TOOLKITS.items()}
        self.windows = [Window(self.session, name, f"^{name}$", [*command, name]) for name, command in commands.items()]

    def compare_specimens(self, step):
        width, height = (round(length * step.scale) for length in SPECIMEN)
        for index, window in enumerate(self.windows):
            window.place(20 + index * (width + 20), MARGIN, width, height)
        native, *ours = self.windows
        before = self.native

        def look():
            self.native = read(native, pixels.measure_specimen)
            # Otherwise a setting that reached nobody would pass.
            for measure in step.changes:
                if verdict.agree(measure, self.native[measure], before[measure], step.scale):
                    raise pixels.Unreadable(f"the native program's {measure} did not change")
            return {window.name: read(window, pixels.measure_specimen) for window in ours}

        self.settle(step, look)

    def compare_demo(self, step, picture_name):
        demo = Window(self.session, "demo", "^Livery gallery$", [HERE.parent.parent / "livery", "demo"])
        peer = Window(self.session, "peer", self.desktop.peer_title, self.desktop.peer.split())
        demo.place(20, MARGIN, *DEMO)
        peer.place(DEMO[0] + 40, MARGIN, SCREEN[0] - DEMO[0] - 60, DEMO[1])

        def measure(picture):
            accent = pixels.nearest_fill(picture, self.native["accent"])
            return {**pixels.measure_demo(picture, step.scale), "accent": accent}

        peer.picture()
        self.settle(step, lambda: {"demo": read(demo, measure)}, with_native=False)
        self.save(picture_name)
        demo.close()
        peer.close()

    def settle(self, step, look, with_native=True):
        """Looks until every window agrees with the native one or patience ends, and reports the last look."""
        deadline = time.monotonic() + self.patience
        while True:
            is_last = time.monotonic() > deadline
            try:
                seen = look()
            except pixels.Unreadable as problem:
                if is_last:
                    return self.fail(f"{step.name}: {problem}")
                continue
            marks = {name: self.judge.marks(step, name, values, self.native) for name, values in seen.items()}
            differs = any(verdict.DIFFERENT in row.values() for row in marks.values())
            if is_last or not differs:
                break
        self.passed &= not differs
        if with_native:
            self.report(verdict.line(step.name, "native", self.native, {}))
        for name, values in seen.items():
            self.report(verdict.line("", name, values, marks[name]))

    def save(self, name):
        self.session.screenshot().save(self.results / f"{name}.png", compress_level=3)

    def fail(self, message):
        self.passed = False
        self.report(f"failed: {message}")

    def report(self, text):
        print(text)
        with open(self.results / "table.txt", "a") as table:
            print(text, file=table)


def read(window, measure):
    try:
        return measure(window.picture())
    except pixels.Unreadable as problem:
        raise pixels.Unreadable(f"{window.name} shows {problem}") from None


if __name__ == "__main__":
    sys.exit(0 if Comparison(*sys.argv[1:]).run() else 1)
