"""A mouse for a headless compositor, through wlroots' virtual pointer protocol."""

import socket
import struct

MANAGER_NAME = b"zwlr_virtual_pointer_manager_v1\0"
DISPLAY, REGISTRY, CALLBACK, MANAGER, POINTER = range(1, 6)
LEFT_BUTTON = 0x110


class Pointer:
    def __init__(self, display, size):
        self.size = size
        self.socket = socket.socket(socket.AF_UNIX)
        self.socket.connect(display)
        self.input = self.socket.makefile("rb")
        self._send(DISPLAY, 1, REGISTRY)
        name = next(body[:4] for sender, body in self._round_trip() if sender == REGISTRY and MANAGER_NAME in body)
        self._send(REGISTRY, 0, *struct.unpack("=i", name), len(MANAGER_NAME), *struct.unpack("=8i", MANAGER_NAME), 1, MANAGER)
        self._send(MANAGER, 0, 0, POINTER)
        self._round_trip()

    def move(self, x, y):
        self._frame(1, 0, x, y, *self.size)

    def click(self):
        for state in 1, 0:
            self._frame(2, 0, LEFT_BUTTON, state)

    def scroll(self, notches_down):
        self._send(POINTER, 5, 0)
        self._frame(7, 0, 0, notches_down * 15 * 256, notches_down)

    def _frame(self, request, *words):
        self._send(POINTER, request, *words)
        self._send(POINTER, 4)
        self._round_trip()

    def _send(self, target, request, *words):
        self.socket.sendall(struct.pack(f"=II{len(words)}i", target, (8 + 4 * len(words)) << 16 | request, *words))

    def _round_trip(self):
        """Returns the events that came before the compositor's answer."""
        self._send(DISPLAY, 0, CALLBACK)
        events = []
        while (DISPLAY, struct.pack("=I", CALLBACK)) not in events:
            sender, size_and_event = struct.unpack("=II", self.input.read(8))
            events.append((sender, self.input.read((size_and_event >> 16) - 8)))
        return events
