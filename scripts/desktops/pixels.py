"""Measures a window from its picture alone, in the same way for every toolkit."""

from PIL import Image, ImageChops, ImageStat

# The rows of each program in windows/, from the top, with the bare window between them.
ROWS = ("label", "dots", "button", "default", "field", "progress", "check", "icon")
# A pixel belongs to a widget if a channel is further than this from the window's.
FAINTEST = 3
# Frames and rounded corners reach this far into a picture.
EDGE = 8


class Unreadable(Exception):
    """The picture does not show what was expected."""


def measure_specimen(picture):
    picture = picture.crop((EDGE, EDGE, picture.width - EDGE, picture.height - EDGE))
    window = commonest(picture.crop((0, 0, 2, picture.height)))
    found = rows_of(picture, window)
    if len(found) != len(ROWS):
        raise Unreadable(f"{len(found)} rows in place of {len(ROWS)}")
    row = dict(zip(ROWS, found))
    dots = row["dots"]
    return {
        "window": window,
        "text": mean(part(dots.crop((0, 0, dots.height, dots.height)), 0.4, 0.4, 0.6, 0.6)),
        "accent": fill(row["progress"]),
        "button": fill(row["button"]),
        "default": fill(row["default"]),
        "field": fill(row["field"]),
        "icon": mean(part(row["icon"], 0.2, 0.4, 0.8, 0.9)),
        **text_size(row["label"], window),
        "button-height": row["button"].height,
        "field-height": row["field"].height,
    }


def measure_demo(picture, scale):
    """Measures the gallery's first page: its margin, its progress bar, and the word "Buttons" in its sidebar."""
    top = picture.crop((EDGE, EDGE, picture.width - EDGE, picture.height * 2 // 3))
    window = commonest(part(top, 0.8, 0.15, 1, 0.2))
    sidebar = top.crop((0, 0, round(130 * scale), top.height))
    background = commonest(sidebar)
    found = rows_of(sidebar, background)
    if len(found) < 3:
        raise Unreadable("no list of pages")
    entry = found[2]
    icon_end = runs(ink(entry, background).getprojection()[0], gap=4)[0][1]
    word = entry.crop((icon_end, 0, entry.width, entry.height))
    return {"window": window, **text_size(word, background)}


def nearest_fill(picture, wanted):
    """Returns the colour closest to the wanted one among those that cover at least a small control."""
    fills = [colour for count, colour in colours(picture) if count >= 200]
    return min(fills, key=lambda colour: distance(colour, wanted))


def side_by_side(pictures):
    width, height = (max(lengths) for lengths in zip(*(picture.size for picture in pictures)))
    strip = Image.new("RGB", ((width + EDGE) * len(pictures) - EDGE, height), "grey")
    for index, picture in enumerate(pictures):
        strip.paste(picture, ((width + EDGE) * index, 0))
    return strip


def text_size(word, background):
    """Returns the width of a word, and the height of its first letter to a fraction of a pixel."""
    strength = difference(word, background)
    box = strength.point(lambda value: 255 * (value > strength.getextrema()[1] / 3)).getbbox()
    if not box or box[2] - box[0] < 10 or box[3] - box[1] < 3:
        raise Unreadable("no text")
    width, full = box[2] - box[0], strength.getextrema()[1]
    # The left half of the B. Its first and last rows count as far as its bars cover them.
    rows = [strength.crop((box[0], y, box[0] + width // 10, y + 1)).getextrema()[1] for y in range(word.height)]
    top, *middle, bottom = [value for value in rows if value > FAINTEST]
    return {"text-height": round(len(middle) + (top + bottom) / full, 1), "text-width": width}


def rows_of(picture, background):
    mask = ink(picture, background)
    found = []
    for top, bottom in runs(mask.getprojection()[1], gap=4):
        left, _, right, _ = mask.crop((0, top, picture.width, bottom)).getbbox()
        found.append(picture.crop((left, top, right, bottom)))
    return found


def runs(flags, gap):
    """Returns the start and end of each stretch of set flags; fewer than `gap` clear ones do not end it."""
    found = []
    for index in (index for index, flag in enumerate(flags) if flag):
        if found and index - found[-1][1] < gap:
            found[-1][1] = index + 1
        else:
            found.append([index, index + 1])
    return found


def fill(control):
    """Returns the mean colour of a control's face, clear of its text and border."""
    return mean(part(control, 0.75, 0.34, 0.85, 0.66))


def part(picture, left, top, right, bottom):
    width, height = picture.size
    x, y = round(left * width), round(top * height)
    return picture.crop((x, y, max(x + 1, round(right * width)), max(y + 1, round(bottom * height))))


def difference(picture, colour):
    plain = picture.copy()
    plain.paste(colour, (0, 0, *picture.size))
    red, green, blue = ImageChops.difference(picture, plain).split()
    return ImageChops.lighter(ImageChops.lighter(red, green), blue)


def ink(picture, background):
    return difference(picture, background).point(lambda value: 255 * (value > FAINTEST))


def colours(picture):
    return picture.getcolors(picture.width * picture.height)


def commonest(picture):
    return max(colours(picture))[1]


def mean(picture):
    return tuple(round(channel) for channel in ImageStat.Stat(picture).mean)


def distance(one, other):
    """Returns how far apart two lengths are, or two colours in their furthest channel."""
    if isinstance(one, tuple):
        return max(abs(a - b) for a, b in zip(one, other))
    return round(abs(one - other), 1)
