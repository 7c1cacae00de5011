"""Finds modules on the screen by painting each in a colour of its own, which works alike in GTK 3 and GTK 4."""

import re

import configuration

# This wins over any rule of the user's.
STRONG = "window#waybar:not(#x):not(#x):not(#x):not(#x)"


def colours(bar):
    names = sorted(set(configuration.modules(bar)), key=lambda name: ("#" in name, name))
    return {name: bytes((251, 10 + 2 * index, 3)) for index, name in enumerate(names)}


def rules(bar):
    """Returns CSS that changes no size."""
    text = f"{STRONG}, {STRONG} * {{ opacity: 1; animation: none; transition: none; box-shadow: none; border-radius: 0; }}\n"
    for name, colour in colours(bar).items():
        module = f"{STRONG} #{configuration.css_id(name)}" + "".join(f".{each}" for each in name.split("#")[1:])
        text += f"{module} {{ background: #{colour.hex()}; border-color: transparent; color: transparent; text-shadow: none; }}\n"
        text += f"{module} * {{ opacity: 0; }}\n"
    return text


def places(bar, picture):
    """Returns the left, top, right and bottom edges of each module's border, for each time that it shows."""
    pixels, stride, found = picture.get_pixels(), picture.get_rowstride(), {}
    for name, colour in colours(bar).items():
        boxes = []
        for run in re.finditer(b"%s(?:%s)*" % (re.escape(colour), re.escape(colour)), pixels):
            y, left = run.start() // stride, run.start() % stride // 3
            right = left + len(run[0]) // 3
            # Colour emoji and Pango's own colours leave holes.
            touched = [box for box in boxes if box[0] < right and left < box[2] and box[3] >= y]
            boxes = [box for box in boxes if box not in touched]
            lefts, tops, rights, bottoms = zip((left, y, right, y + 1), *touched)
            boxes.append((min(lefts), min(tops), max(rights), max(bottoms)))
        found[name] = sorted(boxes)
    return found
