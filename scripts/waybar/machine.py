"""The laptop that both bars see. It must be made in mount and network namespaces of its own."""

import os
import subprocess
import threading
import time
from pathlib import Path

MEMORY = dict(MemTotal=16303428, MemFree=6120044, MemAvailable=10240512, Buffers=310220, Cached=3902112,
              SwapTotal=8388604, SwapFree=8126460, Shmem=402112, SReclaimable=220004)
BATTERY = dict(type="Battery", status="Discharging", present=1, capacity=64, energy_now=32000000, energy_full=50000000,
               energy_full_design=57000000, power_now=9500000, voltage_now=11800000, cycle_count=212)
DEVICES = {
    "power_supply/BAT0": BATTERY,
    "power_supply/AC": dict(type="Mains", online=0),
    "backlight/intel_backlight": dict(type="raw", brightness=700, actual_brightness=700, max_brightness=1000, bl_power=0),
    "net/eth0": dict(operstate="up", carrier=1, ifindex=100, device=""),
    **{f"thermal/thermal_zone{n}": dict(type="x86_pkg_temp", temp=52000) for n in range(10)},
    **{f"hwmon/hwmon{n}": dict(name="coretemp", temp1_input=52000) for n in range(10)},
}


def run(command):
    subprocess.run(command.split(), check=True)


def create(scratch):
    for command in ("link set lo up", "link add eth0 index 100 type veth peer name veth0", "link set veth0 up", "link set eth0 up",
                    "address add 192.0.2.17/24 dev eth0", "route add default via 192.0.2.1"):
        run("ip " + command)
    run("mount -t tmpfs none /sys")
    for name, files in DEVICES.items():
        device, link = Path("/sys/devices/virtual", name), Path("/sys/class", name)
        device.mkdir(parents=True)
        link.parent.mkdir(parents=True, exist_ok=True)
        link.symlink_to(f"../../devices/virtual/{name}")
        (device / "subsystem").symlink_to(f"../../../../class/{link.parent.name}")
        for file, value in {"uevent": "", **files}.items():
            (device / file).write_text(f"{value}\n")
    files = {
        "meminfo": "".join(f"{name}: {size} kB\n" for name, size in MEMORY.items()),
        "loadavg": "0.75 0.75 0.75 1/400 4000\n",
        "stat": stat(1),
    }
    for name, text in files.items():
        (scratch / name).write_text(text)
        run(f"mount --bind {scratch / name} /proc/{name}")
    threading.Thread(target=keep_busy, args=(os.open(scratch / "stat", os.O_WRONLY),), daemon=True).start()


def stat(ticks):
    """Both cores are busy for a quarter of any stretch of time."""
    return "".join(f"{name} {ticks * cores:09} 0 0 {ticks * cores * 3:09} 0 0 0 0 0 0\n"
                   for name, cores in (("cpu ", 2), ("cpu0", 1), ("cpu1", 1)))


def keep_busy(descriptor):
    for ticks in range(2, 10**7):
        os.pwrite(descriptor, stat(ticks).encode(), 0)
        time.sleep(0.03)
