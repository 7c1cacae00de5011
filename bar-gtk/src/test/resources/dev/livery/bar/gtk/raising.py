"""A window that raises itself only with a token from its tray item or its notification, and says when it has the focus."""
import gi

gi.require_version("Gtk", "3.0")
from gi.repository import Gio, GLib, Gtk

NAME, PATH = "org.freedesktop.Notifications", "/org/freedesktop/Notifications"
ITEM = Gio.DBusNodeInfo.new_for_xml("""<node><interface name="org.kde.StatusNotifierItem">
  <property name="IconName" type="s" access="read"/>
  <method name="ProvideXdgActivationToken"><arg type="s"/></method>
  <method name="Activate"><arg type="i"/><arg type="i"/></method>
</interface></node>""").interfaces[0]
tokens = []


def heard(_bus, _sender, _path, _interface, member, arguments, call=None):
    if member.endswith("ActivationToken"):
        tokens.append(arguments.unpack()[-1])
    elif member in ("Activate", "ActionInvoked"):
        window.get_window().set_startup_id(tokens.pop())
    if call:
        call.return_value(None)


window = Gtk.Window(title="raising")
window.connect("notify::is-active", lambda *_: print("active" if window.is_active() else "inactive", flush=True))
window.show()
bus = Gio.bus_get_sync(Gio.BusType.SESSION)
bus.register_object("/StatusNotifierItem", ITEM, heard, lambda *_: GLib.Variant("s", "go-up-symbolic"), None)
Gio.bus_own_name_on_connection(bus, ITEM.name + "-1-1", 0, None, None)
bus.signal_subscribe(None, NAME, None, PATH, None, 0, heard)
message = GLib.Variant("(susssasa{sv}i)", ("Raising", 0, "", "Look", "", ["default", "Open"], {}, 0))
bus.call_sync(NAME, PATH, NAME, "Notify", message, None, 0, -1, None)
Gtk.main()
