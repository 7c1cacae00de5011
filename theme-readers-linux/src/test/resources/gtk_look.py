"""Prints what GTK 3 makes of themes, a line of "THEME KEY VALUE" for each colour or size.

usage: gtk_look.py NAME,NAME... [THEME[:dark]...]

The names go to lookup_color. The other keys are measured on real widgets. With no theme, GTK's own choice counts.
"""

import sys

import gi

gi.require_version("Gtk", "3.0")
from gi.repository import Gtk


def hex_color(*channels):
    return "#" + "".join("%02x" % min(255, max(0, round(channel))) for channel in channels)


def measure(names):
    window = Gtk.OffscreenWindow()
    box = Gtk.Box(spacing=20, margin=20)
    widgets = {
        "button": Gtk.Button(label=" "),
        "suggested": Gtk.Button(label=" "),
        "entry": Gtk.Entry(),
        "progress": Gtk.ProgressBar(fraction=1),
        "headerbar": Gtk.HeaderBar(),
    }
    widgets["suggested"].get_style_context().add_class("suggested-action")
    widgets["headerbar"].get_style_context().add_class("titlebar")
    for widget in [Gtk.Label(), *widgets.values(), Gtk.Label()]:
        widget.set_properties(valign=Gtk.Align.CENTER, can_focus=False, width_request=100)
        box.add(widget)
    window.add(box)
    window.show_all()
    # A window that is not the active one would show its backdrop colours.
    window.unset_state_flags(Gtk.StateFlags.BACKDROP)
    while window.get_pixbuf() is None or Gtk.events_pending():
        Gtk.main_iteration()
    for name in names:
        found, color = window.get_style_context().lookup_color(name)
        if found:
            yield name, hex_color(*(255 * part for part in (color.red, color.green, color.blue, color.alpha)))
    picture = window.get_pixbuf()
    pixels = picture.get_pixels()
    for name, widget in widgets.items():
        area = widget.get_allocation()
        at = (area.y + area.height // 2) * picture.get_rowstride() + (area.x + area.width // 2) * picture.get_n_channels()
        yield name, hex_color(*pixels[at : at + 3])
        yield name + "_height", area.height
    window.destroy()


settings = Gtk.Settings.get_default()
# So small a font leaves the heights to the theme.
settings.set_properties(gtk_enable_animations=False, gtk_font_name="Sans 4")
for theme in sys.argv[2:] or ["-"]:
    if theme != "-":
        name, _, variant = theme.partition(":")
        settings.set_properties(gtk_theme_name=name, gtk_application_prefer_dark_theme=variant == "dark")
    for key, value in measure(sys.argv[1].split(",")):
        print(theme, key, value)
