"""What a bar shows: its texts as a screen reader gets them, and its picture."""

import os
import subprocess
import time
from typing import NamedTuple

import gi

import desktop

gi.require_version("Atspi", "2.0")
gi.require_version("GdkPixbuf", "2.0")
from gi.repository import Atspi, GdkPixbuf, GLib

STEADY_SECONDS = 0.5
GAP = 6


class Sight(NamedTuple):
    labels: list
    free_area: dict
    picture: GdkPixbuf.Pixbuf


def look(command, log, preload):
    """Runs a bar until it has stopped changing."""
    whole = free_area()
    bar = subprocess.Popen(command, stdout=log, stderr=log, env={**os.environ, "LD_PRELOAD": str(preload)})
    try:
        seen, since = [], time.monotonic()

        def is_steady():
            nonlocal seen, since
            if bar.poll() is not None:
                raise ChildProcessError(f"{command[0]} ended with status {bar.returncode}")
            time.sleep(0.15)
            now = labels_of(bar.pid)
            if now != seen:
                seen, since = now, time.monotonic()
            return seen and time.monotonic() - since > STEADY_SECONDS

        desktop.wait_for(f"{command[0]} to show", is_steady)
        loader = GdkPixbuf.PixbufLoader()
        loader.write(desktop.ask("grim", "-t", "ppm", "-"))
        loader.close()
        return Sight(seen, free_area(), loader.get_pixbuf())
    finally:
        bar.kill()
        bar.wait()
        desktop.wait_for("the bar to go", lambda: free_area() == whole)


def free_area():
    return next(each["rect"] for each in desktop.sway("get_workspaces") if each["focused"])


def labels_of(pid):
    while GLib.MainContext.default().iteration(False):
        pass
    try:
        root = Atspi.get_desktop(0)
        root.clear_cache()
        found = [label for program in children(root) if program.get_process_id() == pid for label in labels_in(program)]
    except GLib.Error:
        return []
    return found


def children(node):
    return filter(None, (node.get_child_at_index(index) for index in range(node.get_child_count())))


def labels_in(node):
    states = node.get_state_set()
    if node.get_role() != Atspi.Role.APPLICATION and not states.contains(Atspi.StateType.VISIBLE):
        return
    if "Text" in node.get_interfaces() and (text := Atspi.Text.get_text(node, 0, -1)).strip():
        yield text
    elif node.get_role() == Atspi.Role.PUSH_BUTTON and node.get_name().strip() and node.get_application().get_name() == "waybar":
        # GTK 3 shows no label inside a button.
        yield node.get_name()
        return
    for child in children(node):
        yield from labels_in(child)


def save_pair(first, second, file):
    """Saves the edge of the screen that holds the first bar, and below or beside it the same for the second."""
    free, width, height = first.free_area, desktop.WIDTH, desktop.HEIGHT
    upright = free["width"] < width
    across, down = (width - free["width"] + GAP, height) if upright else (width, max(height - free["height"], 24) + GAP)
    x = width - across if upright and free["x"] == 0 else 0
    y = height - down if free["y"] == 0 and free["height"] < height else 0
    size = (2 * across, down) if upright else (across, 2 * down)
    pair = GdkPixbuf.Pixbuf.new(GdkPixbuf.Colorspace.RGB, False, 8, *size)
    first.picture.copy_area(x, y, across, down, pair, 0, 0)
    second.picture.copy_area(x, y, across, down, pair, size[0] - across, size[1] - down)
    pair.savev(str(file), "png", [], [])
