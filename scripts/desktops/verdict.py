"""Decides whether a window's measures are the native program's, and prints them."""

from pathlib import Path

from pixels import distance

# Measure: its tolerance, from the native value and the screen's scale. Colours are out of 255, lengths in pixels.
TOLERANCES = {
    "window": lambda native, scale: 3,
    "text": lambda native, scale: 3,
    "accent": lambda native, scale: 6,
    "button": lambda native, scale: 6,
    "default": lambda native, scale: 6,
    "field": lambda native, scale: 3,
    "icon": lambda native, scale: 10,
    "text-height": lambda native, scale: scale,
    "text-width": lambda native, scale: native * 0.06,
    "button-height": lambda native, scale: 2 * scale,
    "field-height": lambda native, scale: 2 * scale,
}
SAME, KNOWN, DIFFERENT = " ", "~", "!"


class Judge:
    def __init__(self, desktop):
        lines = Path(__file__).with_name("known-differences.txt").read_text().splitlines()
        rows = [line.split() for line in lines if line and not line.startswith("#")]
        self._known = {
            (step, program, measure): float(most)
            for desktops, steps, programs, measures, most in rows
            if desktop in desktops.split(",")
            for step in steps.split(",")
            for program in programs.split(",")
            for measure in measures.split(",")
        }

    def marks(self, step, program, ours, native):
        """Returns SAME, KNOWN or DIFFERENT for each of our measures."""
        return {measure: self._mark(step, program, measure, ours[measure], native[measure]) for measure in ours}

    def _mark(self, step, program, measure, ours, native):
        if agree(measure, ours, native, step.scale):
            return SAME
        most = max(self._known.get((name, program, measure), 0) for name in (step.name, "*"))
        return KNOWN if distance(ours, native) <= most else DIFFERENT


def agree(measure, ours, native, scale):
    return distance(ours, native) <= TOLERANCES[measure](native, scale)


def heading():
    return line("step", "program", {measure: measure for measure in TOLERANCES}, {})


def line(step, program, values, marks):
    cells = [
        (show(values.get(measure, "")) + marks.get(measure, SAME)).ljust(max(8, len(measure) + 1))
        for measure in TOLERANCES
    ]
    return " ".join([step.ljust(9), program.ljust(7), *cells]).rstrip()


def show(value):
    return "#{:02x}{:02x}{:02x}".format(*value) if isinstance(value, tuple) else str(value)
