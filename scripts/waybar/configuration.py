"""Makes a user's configuration harmless, and fit for the installed Waybar on sway."""

import json
import re

SIDES = ("modules-left", "modules-center", "modules-right")
STRING = r'"(?:[^"\\]|\\.)*"'
PLAIN_ECHO = re.compile(r"echo ([\w ]+|'[^']*')")
NEVER_KEPT = re.compile(r"on-.*|exec-if|menu.*|include|output|server|port|password|module_path")

ON_SWAY = {"workspaces": "sway/workspaces", "window": "sway/window", "submap": "sway/mode", "language": "sway/language"}
# What Waybar 0.9.17 can show on the desktop that desktop.py makes.
COMPARABLE = re.compile(r"(sway|custom|group)/.*|wlr/taskbar|backlight|battery|bluetooth|clock|cpu|disk|idle_inhibitor"
                        r"|memory|network|pulseaudio|temperature|tray")


def read(file):
    """Returns the first bar, with no command of the user's but a plain echo."""
    text = re.sub(rf"({STRING})|//.*|^#.*|/\*[\s\S]*?\*/", lambda found: found[1] or "", file.read_text(), flags=re.M)
    bars = json.loads(re.sub(rf"({STRING})|,(?=\s*[\]}}])", lambda found: found[1] or "", text), strict=False)
    return harmless(bars[0] if isinstance(bars, list) else bars)


def harmless(options):
    kept = {key: harmless(value) if isinstance(value, dict) and key != "calendar" else value
            for key, value in options.items() if not NEVER_KEPT.fullmatch(key)}
    if "exec" in kept and not PLAIN_ECHO.fullmatch(kept["exec"]):
        kept["exec"] = "echo '{\"text\": \"42\"}'" if kept.get("return-type") == "json" else "echo 42"
    return kept


def modules(bar, names=None):
    """Returns the names of the modules in use, with those in groups."""
    names = [name for side in SIDES for name in bar.get(side, [])] if names is None else names
    return names + [inner for name in names if name.startswith("group/")
                    for inner in modules(bar, bar.get(name, {}).get("modules", []))]


def css_id(name):
    kind, _, rest = name.partition("#")[0].partition("/")
    return f"{kind}-{rest}" if kind == "custom" or rest == "slider" else rest or kind


def comparable(bar):
    """Returns the bar with sway's modules for other compositors', and the modules that had to be taken out."""
    result, left_out = dict(bar), []

    def convert(names):
        kept = []
        for name in names:
            kind, mark, instance = name.partition("#")
            family, _, rest = kind.partition("/")
            kind = ON_SWAY.get(rest, kind) if family in ("hyprland", "niri", "wlr", "ext") else kind
            if not COMPARABLE.fullmatch(kind):
                left_out.append(name)
                continue
            if family == "group":
                inner = bar.get(name, {}).get("modules", [])
                shown = inner[:1] if "drawer" in bar.get(name, {}) else inner
                left_out.extend([name, *inner[len(shown):]])
                kept.extend(convert(shown))
                continue
            # The L of a clock's format and {text} came after 0.9.17, and so did groups that lie along the bar.
            options = json.loads(json.dumps(bar.get(name, {})).replace("{:L", "{:").replace("{text}", "{0}"))
            # A tooltip's new placeholder would cost it the text too.
            options = {key: value for key, value in options.items()
                       if not key.startswith("tooltip-format") and key != "persistent-workspaces"}
            kept.append(kind + mark + instance)
            result[kept[-1]] = options
        return kept

    result.update({side: convert(bar.get(side, [])) for side in SIDES})
    return result, left_out
