"""The rows of pixels.py in Qt 6, with the desktop's style. The argument is the title."""

import sys

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QIcon, QPainter
from PyQt6.QtWidgets import QApplication, QCheckBox, QLabel, QLineEdit, QProgressBar, QPushButton, QVBoxLayout, QWidget


class Folder(QWidget):
    """Follows the icon theme, whose change repaints only tool bars."""

    def __init__(self):
        super().__init__(minimumHeight=32)
        self.startTimer(500)

    def timerEvent(self, event):
        self.update()

    def paintEvent(self, event):
        QIcon.fromTheme("folder").paint(QPainter(self), 0, 0, 32, 32)


application = QApplication(sys.argv[:1])
window = QWidget(windowTitle=sys.argv[1])
column = QVBoxLayout(window, spacing=14)
column.setContentsMargins(20, 20, 20, 20)
for row in (
    QLabel("Buttons"),
    QLabel("■ ■ ■"),
    QPushButton("Cancel"),
    QPushButton("OK", default=True),
    QLineEdit("Field"),
    QProgressBar(value=90, textVisible=False),
    QCheckBox("Check", checked=True),
    Folder(),
):
    row.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    column.addWidget(row)
column.addStretch()
window.show()
application.exec()
