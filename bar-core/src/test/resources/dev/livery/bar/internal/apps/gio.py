"""What GIO does with the desktop entries: "list" prints those that it shows, and "launch" starts each ID or ID#ACTION."""
import sys

from gi.repository import Gio

if sys.argv[1] == "list":
    for app in Gio.AppInfo.get_all():
        if app.should_show():
            icon = app.get_icon().to_string() if app.get_icon() else ""
            actions = [action + "=" + app.get_action_name(action) for action in app.list_actions()]
            print("|".join([app.get_id(), app.get_name(), icon, app.get_generic_name() or "", *app.get_keywords(), *actions]))
else:
    for wanted in sys.argv[2:]:
        name, _, action = wanted.partition("#")
        app = Gio.DesktopAppInfo.new(name)
        app.launch_action(action, None) if action else app.launch([], None)
