"""Writes a picture of 16 by 16 pixels in each format, and beside it NAME.rgba: the pixels that GdkPixbuf reads."""
import pathlib
import struct
import sys

import gi

gi.require_version("GdkPixbuf", "2.0")
from gi.repository import GdkPixbuf, GLib

SIDE = 16
COLORS = [(16 * i, 255 - 16 * i, 80 * i % 256) for i in range(16)]
ROWS = [[(x + 3 * y) % 16 if x > y // 2 else 0 for x in range(SIDE)] for y in range(SIDE)]
INDEXES = sum(ROWS, [])
UPWARDS = sum(reversed(ROWS), [])
RGB = b"".join(bytes(COLORS[i]) for i in INDEXES)
RGBA = b"".join(bytes(COLORS[i] + (17 * i,)) for i in INDEXES)


def saved(kind, pixels=RGBA, **options):
    pixbuf = GdkPixbuf.Pixbuf.new_from_bytes(GLib.Bytes(pixels), 0, pixels is RGBA, 8, SIDE, SIDE, len(pixels) // SIDE)
    return pixbuf.save_to_bufferv(kind, list(options), list(options.values()))[1]


def packed(values, depth, align=32):
    bits = "".join(format(value % (1 << depth), f"0{depth}b") for value in values)
    bits += "0" * (-len(bits) % align)
    return int(bits, 2).to_bytes(len(bits) // 8, "big")


def bitmap(depth, side=SIDE):
    rows = [row[:side] for row in reversed(ROWS[:side])]
    colors = COLORS if depth > 1 else [(0, 0, 0), (255, 255, 255)]  # GdkPixbuf ignores a palette of two.
    palette = b"".join(bytes(colors[i % 16][::-1]) + b"\0" for i in range(1 << depth))
    return (struct.pack("<IiiHH24x", 40, side, 2 * side, 1, depth) + palette
            + b"".join(packed(row, depth) for row in rows)
            + b"".join(packed([i == 0 for i in row], 1) for row in rows))


def ico(*pictures, kind=1):
    head, body = struct.pack("<HHH", 0, kind, len(pictures)), b""
    for side, picture in pictures:
        head += struct.pack("<BBxxHHII", side, side, 1, 0, len(picture), 6 + 16 * len(pictures) + len(body))
        body += picture
    return head + body


def chunk(name, content):
    return name + struct.pack("<I", len(content)) + content


def icns(*blocks):
    body = b"".join(name + struct.pack(">I", 8 + len(content)) + content for name, content in blocks)
    return b"icns" + struct.pack(">I", 8 + len(body)) + body


def tga(kind, depth, origin, pixels, palette=b""):
    entries = len(palette) // 3
    return struct.pack("<xBBHHB4xHHBB", entries > 0, kind, 0, entries, 24 if entries else 0, SIDE, SIDE, depth,
                       origin) + palette + pixels


def gif():
    """Only the middle is stored, uncompressed: a clear code comes before each pixel."""
    codes = [code for row in ROWS[:8] for i in row[:8] for code in (128, i)] + [129]
    return (b"GIF89a" + struct.pack("<HHBxx", SIDE, SIDE, 0x86) + b"".join(bytes(COLORS[i % 16]) for i in range(128))
            + b"\x21\xf9\4\1\0\0\0\0" + struct.pack("<cHHHHxBB", b",", 3, 5, 8, 8, 7, len(codes)) + bytes(codes) + b"\0;")


def bgr(i):
    return bytes(COLORS[i][::-1])


def icns_channel(channel):
    values = RGB[channel::3]
    return b"".join(bytes([0x80, values[at], 12]) + values[at + 3:at + 16] for at in range(0, len(values), 16))


CURSOR = ico((SIDE, bitmap(4)), kind=2)
SAMPLES = {
    "png": saved("png"),
    "jpeg": saved("jpeg", quality="100"),
    "bmp": saved("bmp"),
    "tiff": saved("tiff", RGB),  # GdkPixbuf darkens the translucent pixels of a TIFF.
    "gif": gif(),
    "ico1": ico((SIDE, bitmap(1))),
    "ico4": ico((SIDE, bitmap(4))),
    "ico8": ico((SIDE, bitmap(8))),
    "ico16": saved("ico", depth="16"),
    "ico24": saved("ico", depth="24"),
    "ico32": saved("ico", depth="32"),
    "icosizes": ico((8, bitmap(8, 8)), (SIDE, bitmap(4)), (4, bitmap(4, 4))),
    "cur": CURSOR,
    "ani": chunk(b"RIFF", b"ACON" + chunk(b"anih", struct.pack("<9I", 36, 1, 1, 0, 0, 0, 0, 10, 1))
                 + chunk(b"LIST", b"fram" + chunk(b"icon", CURSOR))),
    "icns": icns((b"is32", b"".join(map(icns_channel, range(3)))), (b"s8mk", RGBA[3::4])),
    "pbmtext": b"P1\n16 16\n" + "".join(f"{i % 2} " for i in INDEXES).encode(),
    "pbm": b"P4\n16 16\n" + packed(INDEXES, 1, 8),
    "pgmtext": b"P2\n# grey\n16 16\n15\n" + "".join(f"{i}\n" for i in INDEXES).encode(),
    "ppm": b"P6\n16 16\n255\n" + RGB,
    "tga": tga(2, 24, 0, b"".join(map(bgr, UPWARDS))),
    "tgaruns": tga(10, 32, 0x28, b"".join(b"\x81" + bgr(i) + bytes([17 * i]) for i in INDEXES[::2])),
    "tgamapped": tga(1, 8, 0x20, bytes(INDEXES), b"".join(map(bgr, range(16)))),
    "xpm": ('/* XPM */\nstatic char *icon[] = {\n"16 16 16 1",\n'
            + "".join(f'"{i:x} c #{bytes(color).hex()}",\n' for i, color in enumerate(COLORS))
            + ",\n".join('"' + "".join(f"{i:x}" for i in row) + '"' for row in ROWS) + "};\n").encode(),
    "svg": b'<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"><path d="M2 2h9v5H2z" fill="#369"/></svg>',
}
LOADERS = {"ico": "ico", "cur": "ico", "pbm": "pnm", "pgm": "pnm", "ppm": "pnm", "tga": "tga"}

folder = pathlib.Path(sys.argv[1])
for name, content in SAMPLES.items():
    loader = GdkPixbuf.PixbufLoader.new_with_type(LOADERS.get(name[:3], name))
    loader.write(content)
    loader.close()
    (folder / name).write_bytes(content)
    (folder / f"{name}.rgba").write_bytes(loader.get_pixbuf().add_alpha(False, 0, 0, 0).get_pixels())

# GdkPixbuf reads neither of these, though it reads the picture inside.
for name, content in {"icopng": ico((8, bitmap(8, 8)), (SIDE, SAMPLES["png"])),
                      "icnspng": icns((b"icp4", SAMPLES["png"]))}.items():
    (folder / name).write_bytes(content)
    (folder / f"{name}.rgba").write_bytes((folder / "png.rgba").read_bytes())
