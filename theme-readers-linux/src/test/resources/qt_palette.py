"""Prints the palette and font that Qt gives a program, as theme keys. With FILE KEY FONT, stores a font as Qt does."""
import sys
from PyQt5.QtCore import QSettings
from PyQt5.QtGui import QFont, QPalette
from PyQt5.QtWidgets import QApplication

if len(sys.argv) > 1:
    font = QFont()
    font.fromString(sys.argv[3])
    settings = QSettings(sys.argv[1], QSettings.IniFormat)
    settings.setValue(sys.argv[2], font if sys.argv[2].startswith("Fonts") else font.toString())
    settings.sync()
    sys.exit()

ROLES = {
    "defaults.background_color": QPalette.Window,
    "defaults.text_color": QPalette.WindowText,
    "input.background_color": QPalette.Base,
    "input.font.color": QPalette.Text,
    "list.background_color": QPalette.Base,
    "button.background_color": QPalette.Button,
    "button.font.color": QPalette.ButtonText,
    "defaults.selection_background": QPalette.Highlight,
    "defaults.selection_text_color": QPalette.HighlightedText,
    "link.font.color": QPalette.Link,
    "link.visited_text_color": QPalette.LinkVisited,
}
application = QApplication([])
application.processEvents()
for key, role in ROLES.items():
    print(f"{key}={application.palette().color(QPalette.Active, role).name()}")
print(f"defaults.font.family={application.font().family()}")
print(f"defaults.font.size_px={application.font().pointSizeF() * 96 / 72}")
print(f"defaults.font.style={'italic' if application.font().italic() else 'normal'}")
