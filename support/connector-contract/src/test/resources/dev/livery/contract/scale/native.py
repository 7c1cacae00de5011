"""Shows the sample text in a frame, as a GTK 3 or Qt 5 program that knows nothing of Livery."""
import sys

toolkit, text, frame, top = sys.argv[1:]

if toolkit == "QT":
    from PyQt5 import QtGui, QtWidgets

    app = QtWidgets.QApplication([])
    label = QtWidgets.QLabel(text)
    label.setStyleSheet(f"border: 2px solid {frame}; background: white; color: black")
    label.setFont(QtGui.QFont("DejaVu Sans", 10))
    label.move(0, int(int(top) / app.devicePixelRatio()))
    label.show()
    app.exec_()
else:
    import gi

    gi.require_version("Gtk", "3.0")
    from gi.repository import Gtk

    style = Gtk.CssProvider()
    style.load_from_data(f"label {{ border: 2px solid {frame}; background: white; color: black; }}".encode())
    label = Gtk.Label(label=text, halign=Gtk.Align.START, valign=Gtk.Align.START)
    label.get_style_context().add_provider(style, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION)
    Gtk.Settings.get_default().props.gtk_font_name = "DejaVu Sans 10"
    window = Gtk.Window(decorated=False)
    window.add(label)
    window.move(0, int(top) // window.get_scale_factor())
    window.show_all()
    Gtk.main()
