"""Compares each folder's Waybar with its import. scripts/compare-waybar runs this in namespaces of its own."""

import itertools
import json
import math
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import configuration
import desktop
import machine
import marks

TOLERANCE = 4


def import_bar(livery, bar, sheet, folder):
    """Returns Waybar's file, the Lua, and what the importer said."""
    folder.mkdir(parents=True)
    config = folder / "config"
    config.write_text(json.dumps(bar, indent=1, ensure_ascii=False))
    (folder / "style.css").write_text(f'@import "{sheet}";\n')
    done = subprocess.run([livery, "bar", "import", "waybar", config, "-o", folder / "livery"],
                          capture_output=True, text=True, check=True)
    return config, folder / "livery/init.lua", done.stderr


def compare_texts(theirs, ours, counts):
    theirs, ours = Counter(theirs), Counter(ours)
    counts["texts"] = max(theirs.total(), ours.total())
    counts["same"] = (theirs & ours).total()
    if theirs != ours:
        print(f"  only Waybar has {list((theirs - ours).elements())}, only Livery {list((ours - theirs).elements())}")


def compare_places(theirs, ours, counts):
    """Returns the greatest distance of an edge."""
    worst = 0
    for name in theirs:
        for wanted, got in itertools.zip_longest(theirs[name], ours[name]):
            distance = max(abs(a - b) for a, b in zip(wanted, got)) if wanted and got else math.inf
            worst = max(worst, distance)
            counts["shown"] += 1
            counts["in place"] += distance <= TOLERANCE
            if distance > TOLERANCE:
                print(f"  {name} is at {wanted} in Waybar, and at {got} in Livery")
    return worst


def compare(livery, folder, results):
    import sight  # It connects to the readers' bus, which exists only by now.

    counts, out, sheet = Counter(), results / folder.name, folder / "style.css"
    shutil.rmtree(out, ignore_errors=True)
    bar = configuration.read(next(file for name in ("config", "config.jsonc") if (file := folder / name).exists()))
    _, lua, said = import_bar(livery, bar, sheet, out / "whole")
    checked = subprocess.run([livery, "bar", "check", "-c", lua], capture_output=True, text=True, check=True)
    for line in (said + checked.stderr).splitlines():
        print("  " + line.replace(f"{out}/whole/", ""))
    for name in configuration.modules(bar):
        counts["modules"] += 1
        counts["carried over"] += f'id = "{configuration.css_id(name)}"' in lua.read_text()

    bar, left_out = configuration.comparable(bar)
    counts["not compared"] = len(left_out)
    if left_out:
        print("  not compared: " + ", ".join(left_out))
    config, lua, _ = import_bar(livery, bar, sheet, out / "compared")

    def look_at_both(rules):
        for file in config, lua:
            with open(file.with_name("style.css"), "a") as style:
                style.write(rules)
        commands = ["waybar", "-c", config, "-s", config.with_name("style.css")], [livery, "bar", "-c", lua]
        with open(out / "log", "a") as log:
            return [sight.look(command, log, results / "fixed-clock.so") for command in commands]

    theirs, ours = look_at_both("")
    sight.save_pair(theirs, ours, results / f"{folder.name}.png")
    compare_texts(theirs.labels, ours.labels, counts)
    worst = compare_places(*(marks.places(bar, each.picture) for each in look_at_both(marks.rules(bar))), counts)
    if theirs.free_area != ours.free_area:
        print(f"  Waybar leaves {theirs.free_area} to windows, Livery {ours.free_area}")
    counts["bars alike"] += (counts["texts"] == counts["same"] and counts["shown"] == counts["in place"] > 0
                             and all(abs(theirs.free_area[key] - size) <= TOLERANCE for key, size in ours.free_area.items()))
    print(f"  {dict(counts)}, {worst} px at worst")
    return counts


def main(livery, results, *folders):
    results, folders, total = Path(results), [Path(folder).resolve() for folder in folders], Counter()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch, open(results / "desktop.log", "w") as log:
        Path(scratch).chmod(0o755)
        machine.create(Path(scratch))
        desktop.start(Path(scratch), log)
        for folder in folders:
            print(folder.name)
            try:
                total.update(compare(livery, folder, results))
            except (OSError, ValueError, subprocess.CalledProcessError) as failure:
                print(f"  failed: {failure} {getattr(failure, 'stderr', '')}")
        for name in "meminfo", "loadavg", "stat":
            machine.run(f"umount --lazy /proc/{name}")
    print(f"{len(folders)} bars: {dict(total)}")
    return total["bars alike"] != len(folders)


sys.exit(main(*sys.argv[1:]))
