"""A program's window in a session."""

import re
import time

from PIL import ImageChops
from session import Failure, wait_for

# Longer than a frame of an animation, even on a busy machine.
STILL_SECONDS = 0.25
# A spinner or a caret never rests.
MAX_SPINNER_SIZE = 40


class Window:
    def __init__(self, session, name, title, command):
        self.session = session
        self.name = name
        self.title = title
        self.process = session.start(name, *command)
        self.id = None
        self.last_picture = None
        self._place = None

    def place(self, x, y, width, height):
        self.id = self.id or wait_for(f"the window of {self.name}", self._find)
        self._place = x, y, width, height

    def picture(self):
        """Returns the window's content once it is still. It gets the focus first, since themes dim other windows."""
        # Each time, since toolkits move and resize their windows as they start and when the scale changes.
        x, y, width, height = self._place
        left, right, top, bottom = self._shadow()
        size = f"windowsize {self.id} {width + left + right} {height + top + bottom}"
        self.session.run(f"xdotool {size} windowmove {self.id} {x - left} {y - top}")
        wait_for(f"{self.name} to get the focus", self._activate)
        self.last_picture = self._content()
        wait_for(f"{self.name} to stop changing", self._is_still)
        return self.last_picture

    def close(self):
        self.process.kill()
        self.process.wait()

    def _find(self):
        self._check_alive()
        clients = re.findall(r"0x\w+", self.session.ask("xprop", "-root", "_NET_CLIENT_LIST"))
        for client in clients:
            title = self.session.ask("xprop", "-id", client, "_NET_WM_NAME").partition(" = ")[2].strip('"')
            if re.search(self.title, title):
                return str(int(client, 16))
        return None

    def _activate(self):
        self._check_alive()
        if self.session.ask("xdotool", "getactivewindow") != self.id:
            self.session.ask("xdotool", "windowactivate", self.id)
        return self.session.ask("xdotool", "getactivewindow") == self.id

    def _is_still(self):
        time.sleep(STILL_SECONDS)
        previous, self.last_picture = self.last_picture, self._content()
        left, top, right, bottom = ImageChops.difference(previous, self.last_picture).getbbox() or (0, 0, 0, 0)
        return previous.size == self.last_picture.size and max(right - left, bottom - top) <= MAX_SPINNER_SIZE

    def _check_alive(self):
        if self.process.poll() is not None:
            raise Failure(f"{self.name} ended with status {self.process.returncode}; see {self.name}.log")

    def _shadow(self):
        """Returns the margins of a window that draws its own frame."""
        margins = re.findall(r"\d+", self.session.ask("xprop", "-id", self.id, "_GTK_FRAME_EXTENTS"))
        return tuple(map(int, margins)) or (0, 0, 0, 0)

    def _content(self):
        info = self.session.ask("xwininfo", "-id", self.id)
        x, y, width, height = map(int, re.findall(r"(?:Absolute upper-left .|Width|Height): +(-?\d+)", info))
        left, right, top, bottom = self._shadow()
        return self.session.screenshot().crop((x + left, y + top, x + width - right, y + height - bottom))
