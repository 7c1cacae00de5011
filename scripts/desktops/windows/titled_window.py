"""An empty window with the given title, for the bar to list."""

import sys

import gi

gi.require_version("Gtk", "4.0")
from gi.repository import GLib, Gtk  # noqa: E402

Gtk.Window(title=sys.argv[1]).present()
GLib.MainLoop().run()
