"""Writes a file for each way to satisfy a magic rule of the system's MIME database, into the given folder."""
import pathlib
import re
import sys

data = pathlib.Path("/usr/share/mime/magic").read_bytes()
RULE = re.compile(rb"(\d*)>(\d+)=(..)", re.S)
at = data.index(b"[")
path = []
while at < len(data):
    rule = RULE.match(data, at)
    if rule:
        length = int.from_bytes(rule[3], "big")
        at = rule.end() + length
        path[int(rule[1] or 0):] = [(int(rule[2]), data[rule.end():at])]
        at += 1 + length if data[at:at + 1] == b"&" else 0
        content = bytearray(b" " * (max(start + len(value) for start, value in path) + 8))
        for start, value in path:
            content[start:start + len(value)] = value
        pathlib.Path(sys.argv[1], f"sample{at}").write_bytes(content)
    at = data.index(b"\n", at) + 1
