"""Compares each folder's Waybar with its import. scripts/compare-waybar runs this in namespaces of its own."""

import difflib
import json
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import configuration
import desktop
import machine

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


def compare_labels(theirs, ours, counts):
    """Prints each label that differs, and returns the greatest distance of an edge."""
    worst = 0
    texts = ([label.text for label in labels] for labels in (theirs, ours))
    for _, start, end, our_start, our_end in difflib.SequenceMatcher(None, *texts, autojunk=False).get_opcodes():
        wanted, got = theirs[start:end], ours[our_start:our_end]
        counts["labels"] += max(len(wanted), len(got))
        if len(wanted) != len(got):
            print(f"  Waybar has {[label.text for label in wanted]}, Livery {[label.text for label in got]}")
            continue
        for one, other in zip(wanted, got):
            distance = max(abs(a - b) for a, b in zip(one.edges, other.edges))
            worst = max(worst, distance)
            counts["same text"] += one.text == other.text
            counts["in place"] += distance <= TOLERANCE
            if one.text != other.text or distance > TOLERANCE:
                print(f"  Waybar has {one.text!r} at {one.edges}, Livery {other.text!r} at {other.edges}")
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
    with open(out / "log", "w") as log:
        theirs = sight.look(["waybar", "-c", config, "-s", sheet], log, results / "fixed-clock.so")
        ours = sight.look([livery, "bar", "-c", lua], log, results / "fixed-clock.so")
    sight.save_pair(theirs, ours, results / f"{folder.name}.png")
    # GTK 3 lists a box's centre last.
    worst = compare_labels(*(sorted(each.labels, key=lambda label: label.edges) for each in (theirs, ours)), counts)
    if theirs.free_area != ours.free_area:
        print(f"  Waybar leaves {theirs.free_area} to windows, Livery {ours.free_area}")
    counts["bars alike"] += (counts["labels"] == counts["same text"] == counts["in place"]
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
