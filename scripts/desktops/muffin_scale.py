"""Sets the screen's scale on Cinnamon with the call that its Display settings make. The argument is the scale."""

import sys

from gi.repository import Gio

NAME = "org.cinnamon.Muffin.DisplayConfig"
TEMPORARY = 1

muffin = Gio.DBusProxy.new_for_bus_sync(Gio.BusType.SESSION, 0, None, NAME, "/" + NAME.replace(".", "/"), NAME)
serial, monitors, *_ = muffin.GetCurrentState()
(connector, *_), ((mode, *_), *_), _ = monitors[0]
layout = [(0, 0, float(sys.argv[1]), 0, True, [(connector, mode, {})])]
muffin.ApplyMonitorsConfig("(uua(iiduba(ssa{sv}))a{sv})", serial, TEMPORARY, layout, {})
