"""The rows of pixels.py in libadwaita. The argument is the title."""

import sys

import gi

gi.require_versions({"Gtk": "4.0", "Adw": "1"})
from gi.repository import Adw, GLib, Gtk

Adw.init()
column = Gtk.Box(orientation=Gtk.Orientation.VERTICAL, spacing=14, margin_top=20, margin_start=20, margin_end=20)
column.set_can_focus(False)
for row in (
    Gtk.Label(label="Buttons", xalign=0),
    Gtk.Label(label="■ ■ ■", xalign=0),
    Gtk.Button(label="Cancel"),
    Gtk.Button(label="OK", css_classes=["text-button", "suggested-action"]),
    Gtk.Entry(text="Field"),
    Gtk.ProgressBar(fraction=0.9),
    Gtk.CheckButton(label="Check", active=True),
    Gtk.Image(icon_name="folder", pixel_size=32, halign=Gtk.Align.START),
):
    column.append(row)
Gtk.Window(title=sys.argv[1], child=column).present()
GLib.MainLoop().run()
