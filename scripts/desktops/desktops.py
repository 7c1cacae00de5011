"""How each desktop starts, and how its own tools change its settings."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Step:
    name: str
    command: str = ""
    # The native program's measures that must differ from the step before.
    changes: tuple = ()
    scale: float = 1
    # For a setting that native programs, too, take only at the next login.
    needs_login: bool = False
    with_demo: bool = False


@dataclass(frozen=True)
class Desktop:
    title: str
    # The package whose version is the desktop's.
    package: str
    xdg_name: str
    command: str
    # The process that starts the user's programs, and a command that succeeds once settings can be changed.
    # That command's $1 is the session's log.
    shell: str
    ready: str
    # The toolkit of the native window, and one of the desktop's programs to show beside the demo.
    native: str
    peer: str
    peer_title: str
    steps: tuple
    before_login: str = ""
    needs_logind: bool = False


COLOURS = ("window", "text")
FONT = ("text-width",)
SIZES = (*FONT, "button-height")


def owned(*names):
    return " && ".join(f"gdbus wait --session --timeout 10 {name}" for name in names)


def xfconf(key, value, kind="string"):
    return f"xfconf-query --channel xsettings --property {key} --create --type {kind} --set '{value}'\n"


def gsettings(schema):
    return lambda key, value: f"gsettings set {schema} {key} '{value}'\n"


def kconfig(file, group, key, value):
    return f"kwriteconfig6 --notify --file {file} --group {group} --key {key} '{value}'\n"


def lxqt(file, values):
    """LXQt's settings programs have no command line. They write through QSettings, as this does."""
    calls = "".join(f's.setValue("{key}", "{value}"); ' for key, value in values.items())
    return f"""python3 -c 'from PyQt6.QtCore import QSettings; s = QSettings("lxqt", "{file}"); {calls}s.sync()'\n"""


gnome = gsettings("org.gnome.desktop.interface")
cinnamon = gsettings("org.cinnamon.desktop.interface")
mate = gsettings("org.mate.interface")

QT_FONT = "DejaVu Serif,13,-1,5,400,0,0,0,0,0,0,0,0,0,0,1"
LXQT_DARK = {
    "Palette/window_color": "#31363b",
    "Palette/base_color": "#232629",
    "Palette/window_text_color": "#eff0f1",
    "Palette/text_color": "#eff0f1",
    "Palette/highlighted_text_color": "#ffffff",
}

XFCE = Desktop(
    title="XFCE",
    package="xfce4-session",
    xdg_name="XFCE",
    command="startxfce4",
    shell="xfce4-panel",
    ready=owned("org.xfce.SettingsDaemon", "org.xfce.Panel", "org.xfce.xfdesktop"),
    native="gtk3",
    peer="xfce4-appearance-settings",
    peer_title="^Appearance$",
    steps=(
        Step("login"),
        Step("greybird", xfconf("/Net/ThemeName", "Greybird"), ("window",)),
        Step("arc-dark", xfconf("/Net/ThemeName", "Arc-Dark"), COLOURS),
        Step("yaru", xfconf("/Net/ThemeName", "Yaru"), (*COLOURS, "accent"), with_demo=True),
        Step("icons", xfconf("/Net/IconThemeName", "elementary-xfce"), ("icon",)),
        Step("font", xfconf("/Gtk/FontName", "DejaVu Serif 13"), FONT),
        Step("144-dpi", xfconf("/Xft/DPI", 144, "int"), FONT, scale=1.5),
        Step("200%", xfconf("/Xft/DPI", 96, "int") + xfconf("/Gdk/WindowScalingFactor", 2, "int"), SIZES, scale=2),
    ),
)

PLASMA = Desktop(
    title="Plasma",
    package="plasma-workspace",
    xdg_name="KDE",
    command="startplasma-x11",
    shell="plasmashell",
    ready=owned("org.kde.plasmashell", "org.kde.kded6", "org.kde.GtkConfig"),
    native="qt",
    peer="dolphin /usr",
    peer_title="Dolphin$",
    steps=(
        Step("login", with_demo=True),
        Step("dark", "plasma-apply-colorscheme BreezeDark", COLOURS),
        Step(
            "accent",
            # The tool only recolours the scheme. System Settings also stores the accent, and sends this signal.
            kconfig("kdeglobals", "General", "AccentColor", "233,58,154")
            + "plasma-apply-colorscheme --accent-color '#e93a9a'\n"
            + "dbus-send --type=signal /KGlobalSettings org.kde.KGlobalSettings.notifyChange int32:0 int32:0",
            ("accent",),
            with_demo=True,
        ),
        Step("icons", "/usr/lib/*/libexec/plasma-changeicons elementary-xfce", ("icon",)),
        Step(
            "font",
            kconfig("kdeglobals", "General", "font", QT_FONT)
            + "dbus-send --type=signal /KDEPlatformTheme org.kde.KDEPlatformTheme.refreshFonts",
            FONT,
        ),
        Step(
            "150%",
            kconfig("kdeglobals", "KScreen", "ScaleFactor", 1.5)
            + kconfig("kdeglobals", "KScreen", "ScreenScaleFactors", "screen=1.5;")
            + kconfig("kcmfonts", "General", "forceFontDPI", 144),
            SIZES,
            scale=1.5,
            needs_login=True,
        ),
    ),
)

GNOME = Desktop(
    title="GNOME",
    package="gnome-shell",
    xdg_name="GNOME",
    command="gnome-session",
    shell="gnome-shell",
    ready=owned("org.gnome.Shell", "org.gtk.Settings") + (
        " && grep -q 'GNOME Shell started' \"$1\" && "
        "gdbus call --session --dest org.gnome.Shell --object-path /org/gnome/Shell"
        " --method org.freedesktop.DBus.Properties.Set org.gnome.Shell OverviewActive '<false>'"
    ),
    before_login=gnome("enable-animations", "false") + "gsettings set org.gnome.desktop.session idle-delay 0",
    needs_logind=True,
    native="adwaita",
    peer="adwaita-1-demo",
    peer_title="Adwaita",
    steps=(
        Step("login"),
        Step("dark", gnome("color-scheme", "prefer-dark"), COLOURS),
        Step("accent", gnome("accent-color", "green"), ("accent", "default"), with_demo=True),
        Step("icons", gnome("icon-theme", "elementary-xfce"), ("icon",)),
        Step("font", gnome("font-name", "DejaVu Serif 13"), FONT),
        Step("text-125%", gnome("text-scaling-factor", 1.25), FONT, scale=1.25),
        Step(
            "200%",
            gnome("text-scaling-factor", 1) + "gdctl set --logical-monitor --primary --monitor screen --scale 2",
            SIZES,
            scale=2,
        ),
    ),
)

CINNAMON = Desktop(
    title="Cinnamon",
    package="cinnamon",
    xdg_name="X-Cinnamon",
    command="cinnamon-session-cinnamon",
    shell="cinnamon",
    ready=owned("org.Cinnamon") + " && pgrep -x csd-xsettings",
    needs_logind=True,
    native="gtk3",
    peer="nemo /usr",
    peer_title="^usr$",
    steps=(
        Step("login"),
        Step("arc-dark", cinnamon("gtk-theme", "Arc-Dark"), ("window",), with_demo=True),
        Step("yaru", cinnamon("gtk-theme", "Yaru-purple"), (*COLOURS, "accent")),
        Step("icons", cinnamon("icon-theme", "elementary-xfce"), ("icon",)),
        Step("font", cinnamon("font-name", "DejaVu Serif 13"), FONT),
        Step("text-125%", cinnamon("text-scaling-factor", 1.25), FONT, scale=1.25),
        # Muffin refuses a new layout for Xvfb's screen, so the scale is set for the next login.
        Step(
            "200%",
            cinnamon("text-scaling-factor", 1) + cinnamon("scaling-factor", 2),
            SIZES,
            scale=2,
            needs_login=True,
        ),
    ),
)

MATE = Desktop(
    title="MATE",
    package="mate-session-manager",
    xdg_name="MATE",
    command="mate-session",
    shell="mate-panel",
    ready=owned("org.mate.SettingsDaemon", "org.mate.Panel"),
    native="gtk3",
    peer="mate-calc",
    peer_title="^Calculator",
    steps=(
        Step("login", with_demo=True),
        Step("yaru-dark", mate("gtk-theme", "Yaru-dark"), (*COLOURS, "accent")),
        Step("icons", mate("icon-theme", "Adwaita"), ("icon",)),
        Step("font", mate("font-name", "DejaVu Serif 13"), FONT),
        Step("144-dpi", "gsettings set org.mate.font-rendering dpi 144", FONT, scale=1.5),
        Step(
            "200%",
            "gsettings reset org.mate.font-rendering dpi\n" + mate("window-scaling-factor", 2),
            SIZES,
            scale=2,
        ),
    ),
)

LXQT = Desktop(
    title="LXQt",
    package="lxqt-session",
    xdg_name="LXQt",
    command="startlxqt",
    shell="lxqt-panel",
    ready=owned("org.lxqt.session"),
    before_login=lxqt("session", {"window_manager": "openbox"}),
    native="qt",
    peer="lxqt-config-appearance",
    peer_title="Appearance",
    steps=(
        Step("login", with_demo=True),
        Step("dark", lxqt("lxqt", LXQT_DARK), COLOURS),
        Step("accent", lxqt("lxqt", {"Palette/highlight_color": "#c0504d"}), ("accent",)),
        Step("icons", lxqt("lxqt", {"icon_theme": "elementary-xfce"}), ("icon",)),
        Step("font", lxqt("lxqt", {"Qt/font": QT_FONT}), FONT),
        Step(
            "200%",
            lxqt("session", {"Environment/QT_SCALE_FACTOR": 2, "Environment/GDK_SCALE": 2}),
            SIZES,
            scale=2,
            needs_login=True,
        ),
    ),
)

DESKTOPS = {"xfce": XFCE, "plasma": PLASMA, "gnome": GNOME, "cinnamon": CINNAMON, "mate": MATE, "lxqt": LXQT}
