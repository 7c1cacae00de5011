# shellcheck shell=sh disable=SC2034,SC2154
# The images that open windows, and a fresh clone.

on_sway() {
    bare "WAYLAND_DISPLAY=$scratch/sway/wayland-1" "SWAYSOCK=$scratch/sway/ipc" GSK_RENDERER=cairo GTK_A11Y=none \
        "DBUS_SESSION_BUS_ADDRESS=unix:path=$scratch/bus" "$@"
}

# sway_says QUERY PATTERN
sway_says() {
    swaymsg -s "$scratch/sway/ipc" -r -t "$1" | grep -qE "$2"
}

answer_is_there() {
    on_sway "$1" bar get data.answer.value | grep -q HTTP_2
}

# check_bar LAUNCHER [NAME=VALUE]...: the default bar, with a provider from the user's folder.
check_bar() {
    livery=$1
    shift
    cp "$scratch/provider.jar" "$extensions"
    rm -rf "$home/.config"
    expect "bar init" 0 . bare "$@" "$livery" bar init
    config=$(find "$home/.config" -name init.lua)
    printf 'require("lush").data.use("answer")\n%s\n' "$(cat "$config")" >"$config"
    on_sway "$@" "$livery" bar &
    bar=$!
    await "the bar's exclusive zone" sway_says get_workspaces '"y": [1-9]'
    await "the provider" answer_is_there "$livery"
    expect "the bar runs, with a provider" 0 '' on_sway "$@" "$livery" bar quit
    wait "$bar"
    rm "$extensions"/*
}

check_bar_image() {
    livery=$out/livery-bar/bin/livery
    "$out/livery-bar/scripts/record-caches"
    check_bar "$livery" "$only_cached"
    expect "doctor" 0 'Lua engine' bare "$livery" doctor
    expect_line "no workbench in the bar" 1 "'workbench' is not in this image" bare "$livery" workbench
}

# check_workbench TOOLKIT OTHER
check_workbench() {
    livery=$out/livery-workbench-$1/bin/livery
    "$out/livery-workbench-$1/scripts/record-caches" workbench
    cp "$scratch/plugin.jar" "$out/livery-workbench-$1/plugins"
    expect "a plugin for $1" 0 'example.jdk 1.0.0 +loaded' bare "$livery" workbench plugins
    cp "$scratch/reader.jar" "$extensions"
    expect "the $1 workbench, with its cache" 0 '' \
        bare "$only_cached" "$livery" workbench --screenshot "$scratch/$1.png" "$scratch/dots.toml"
    [ -s "$scratch/$1.png" ] || fail "FAILED: the $1 workbench drew nothing."
    rm "$extensions"/*
    expect_line "no $2 there" 1 'not in this image' bare "$livery" workbench --toolkit "$2"
}

# The desktop entry's command opens a window of the class that the entry names, with either kind of display.
check_menu_entry() {
    class=$(sed -n 's/^StartupWMClass=//p' "$usr"/share/applications/*.desktop)
    on_sway "$no_cache_folder" "$usr/bin/livery" workbench -- &
    workbench=$!
    await "its window on Wayland" sway_says get_tree "\"app_id\": \"$class\""
    expect "the menu's workbench on Wayland" 0 '' swaymsg -s "$scratch/sway/ipc" "[app_id=$class] kill"
    wait "$workbench"

    Xvfb -displayfd 3 3>"$scratch/display" 2>/dev/null &
    started="$started $!"
    await "an X server" test -s "$scratch/display"
    display=:$(cat "$scratch/display")
    bare "DISPLAY=$display" "$no_cache_folder" "$usr/bin/livery" workbench -- &
    workbench=$!
    await "its window on X11" env "DISPLAY=$display" xdotool search --class "^$class\$"
    expect "the menu's workbench on X11" 0 '^[0-9]+$' \
        env "DISPLAY=$display" xdotool search --onlyvisible --sync --class "^$class\$" getwindowpid
    kill "$(cat "$scratch/output")"
    wait "$workbench" || true
}

check_clone() {
    clone=$scratch/clone
    git clone --quiet "file://$root" "$clone"
    expect "./livery demo in a fresh clone" 0 'livery-demo-.*\.png$' \
        env -u DISPLAY -u WAYLAND_DISPLAY "TMPDIR=$scratch" "DBUS_SESSION_BUS_ADDRESS=unix:path=$scratch/no-bus" \
        "$clone/livery" demo
    hide=''
    cp "$scratch/reader.jar" "$extensions"
    expect "a reader there, with the cache" 0 '^#123456$' \
        bare "PATH=$PATH" "$only_cached" "$clone/livery" theme get defaults.accent_color
    expect "a plugin there" 0 'example.jdk 1.0.0 +loaded' \
        bare "PATH=$PATH" "$clone/livery" workbench plugins --plugin "$scratch/plugin.jar"
    check_bar "$clone/livery" "PATH=$PATH"
}
