"""The rows of pixels.py in plain GTK 3. The argument is the title."""

import sys

import gi

gi.require_version("Gtk", "3.0")
from gi.repository import Gtk

default = Gtk.Button(label="OK")
default.get_style_context().add_class("suggested-action")
column = Gtk.Box(orientation=Gtk.Orientation.VERTICAL, spacing=14, margin=20)
for row in (
    Gtk.Label(label="Buttons", xalign=0),
    Gtk.Label(label="■ ■ ■", xalign=0),
    Gtk.Button(label="Cancel"),
    default,
    Gtk.Entry(text="Field", width_chars=5),
    Gtk.ProgressBar(fraction=0.9),
    Gtk.CheckButton(label="Check", active=True),
    Gtk.Image(icon_name="folder", pixel_size=32, halign=Gtk.Align.START),
):
    row.set_can_focus(False)
    column.add(row)
Gtk.Window(title=sys.argv[1], child=column).show_all()
Gtk.main()
