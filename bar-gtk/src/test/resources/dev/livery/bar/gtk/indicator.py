"""An ordinary AppIndicator program. It prints what the user does, and takes commands on its input."""
import os
import sys

import gi

gi.require_version("Gtk", "3.0")
gi.require_version("AyatanaAppIndicator3", "0.1")
from gi.repository import AyatanaAppIndicator3 as Indicators, GdkPixbuf, GLib, Gtk


def say(text):
    print(text, flush=True)


def square(colour):
    picture = GdkPixbuf.Pixbuf.new(GdkPixbuf.Colorspace.RGB, True, 8, 16, 16)
    picture.fill(colour << 8 | 0xFF)
    return picture


def add(menu, line):
    line.connect("activate", lambda _: say(f"chose {line.get_label()}"))
    menu.append(line)
    return line


def pictured(label, image):
    line = Gtk.ImageMenuItem.new_with_mnemonic(label)
    line.set_image(image)
    line.set_always_show_image(True)
    return line


def execute(*_):
    command = sys.stdin.readline().strip()
    if command == "attention":
        indicator.set_status(Indicators.IndicatorStatus.ATTENTION)
    elif command == "own icon":
        indicator.set_icon_full("own", "")
    elif command == "change":
        folder.set_label("R&B <b>a__b</b>")
        add(menu, Gtk.MenuItem(label="Later")).show()
    else:
        Gtk.main_quit()
    return True


menu, speeds = Gtk.Menu(), Gtk.Menu()
folder = add(menu, pictured("_Open folder", Gtk.Image.new_from_icon_name("folder-symbolic", Gtk.IconSize.MENU)))
add(menu, pictured("Up to date", Gtk.Image.new_from_pixbuf(square(0x2EC27E))))
menu.append(Gtk.SeparatorMenuItem())
add(menu, Gtk.CheckMenuItem.new_with_mnemonic("_Pause"))
add(menu, Gtk.MenuItem(label="Resolve conflicts", sensitive=False))
menu.append(Gtk.MenuItem(label="_Speed", use_underline=True, submenu=speeds))
slow = add(speeds, Gtk.RadioMenuItem(label="Slow", active=True))
add(speeds, Gtk.RadioMenuItem(label="Fast", group=slow))
menu.append(Gtk.SeparatorMenuItem())
add(menu, Gtk.MenuItem.new_with_mnemonic("_Quit"))
menu.show_all()

os.makedirs("own-icons/hicolor/16x16/apps", exist_ok=True)
square(0x00FF00).savev("own-icons/hicolor/16x16/apps/own.png", "png", [], [])
indicator = Indicators.Indicator.new_with_path(
    "sync", "folder-remote-symbolic", Indicators.IndicatorCategory.APPLICATION_STATUS, os.path.abspath("own-icons"))
indicator.set_title("Sync")
indicator.set_attention_icon_full("dialog-warning-symbolic", "")
indicator.set_menu(menu)
indicator.set_secondary_activate_target(folder)
indicator.set_status(Indicators.IndicatorStatus.ACTIVE)
indicator.connect("scroll-event", lambda _, steps, direction: say(f"scrolled {steps} {int(direction)}"))
GLib.io_add_watch(sys.stdin, GLib.PRIORITY_DEFAULT, GLib.IO_IN | GLib.IO_HUP, execute)
Gtk.main()
