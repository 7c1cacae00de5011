"""An ordinary Qt tray program. It prints what the user does."""
import sys

from PyQt5.QtGui import QColor, QIcon, QPixmap
from PyQt5.QtWidgets import QApplication, QMenu, QSystemTrayIcon


def square(colour):
    picture = QPixmap(22, 22)
    picture.fill(QColor(colour))
    return QIcon(picture)


def chosen():
    print("chose Filled late", flush=True)
    tray.setIcon(square("#00ff00"))


app = QApplication(sys.argv)
menu = QMenu()
menu.addAction("&Show")
mute = menu.addAction("&Mute")
mute.setCheckable(True)
mute.setChecked(True)
recent = menu.addMenu("&Recent")
recent.aboutToShow.connect(lambda: recent.actions() or recent.addAction("Filled late", chosen))
tray = QSystemTrayIcon(square("#0000ff"))
tray.setContextMenu(menu)
reasons = {QSystemTrayIcon.Trigger: "Trigger", QSystemTrayIcon.MiddleClick: "MiddleClick"}
tray.activated.connect(lambda reason: print(reasons.get(reason), flush=True))
tray.show()
app.exec()
