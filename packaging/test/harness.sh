# shellcheck shell=sh
# What the checks of scripts/test-packages share. The caller sets root, jdk and scratch.

home=${scratch:?}/home
extensions=$home/.local/share/livery/extensions
passed=0
started=

# A PATH with the programs that the launcher needs, and no Java.
make_home() {
    mkdir -p "$extensions" "$scratch/path" "$scratch/elsewhere" "$scratch/run"
    for program in chmod dbus-daemon dirname env flock ln locale mkdir mktemp mv nice readlink rm setsid sh sync \
        touch tr Xvfb xkbcomp; do
        ln -s "$(command -v "$program")" "$scratch/path"
    done
    chmod a+rx "$scratch"
}

# bare [NAME=VALUE]... COMMAND...: from another directory, with a clean environment and, if hide is set, no JDK in sight.
bare() (
    cd "$scratch/elsewhere" || exit
    set -- env -i "PATH=$scratch/path" "HOME=$home" "XDG_RUNTIME_DIR=$scratch/run" "LIVERY_GTK=${LIVERY_GTK-}" \
        "DBUS_SESSION_BUS_ADDRESS=unix:path=$scratch/no-bus" "$@"
    # shellcheck disable=SC2016
    [ -z "${hide-}" ] || set -- unshare -rm sh -c 'mount -t tmpfs none "$0" && exec "$@"' "$hide" \
        unshare "--map-user=$(id -u)" "--map-group=$(id -g)" "$@"
    exec "$@"
)

# expect WHAT STATUS PATTERN COMMAND...: the command ends with that status, and a line of its output matches.
expect() {
    what=$1 wanted=$2 pattern=$3 status=0
    shift 3
    "$@" >"$scratch/output" 2>&1 || status=$?
    if [ "$status" != "$wanted" ] || { [ -n "$pattern" ] && ! grep -qE -- "$pattern" "$scratch/output"; }; then
        cat "$scratch/output" >&2
        fail "FAILED: $what: wanted status $wanted and /$pattern/, got status $status and the above."
    fi
    passed=$((passed + 1))
    echo "ok: $what"
}

# The same, for a command that prints no more than that one line.
expect_line() {
    expect "$@"
    [ "$(wc -l <"$scratch/output")" -le 1 ] || fail "FAILED: $what: more than one line: $(cat "$scratch/output")"
}

# expect_silence WHAT COMMAND...
expect_silence() {
    what=$1
    shift
    expect "$what" 0 '' "$@"
    [ ! -s "$scratch/output" ] || fail "FAILED: $what: $(cat "$scratch/output")"
}

# await WHAT COMMAND...
await() {
    awaited=$1 deadline=$(($(date +%s) + 60))
    shift
    until "$@" >/dev/null 2>&1; do
        [ "$(date +%s)" -lt "$deadline" ] || fail "FAILED: gave up waiting for $awaited."
        sleep 0.1
    done
}

# With this the JVM refuses to start unless it can use its cache.
# shellcheck disable=SC2034
only_cached=JDK_JAVA_OPTIONS=-XX:AOTMode=on
# With this there is nowhere to record a cache but the image.
# shellcheck disable=SC2034
no_cache_folder=XDG_CACHE_HOME=/dev/null

# build_jars LIB: compiles the four jars of a third party into the scratch folder.
build_jars() {
    "${jdk:?}/bin/javac" -J-XX:TieredStopAtLevel=1 -cp "$1/*" -d "$scratch/classes" "${root:?}"/packaging/test/jars/*/*.java
    for kind in reader icons provider plugin; do
        "$jdk/bin/jar" cf "$scratch/$kind.jar" -C "$scratch/classes" "org/example/$kind" \
            -C "$root/packaging/test/jars/$kind" .
    done
}

start_bus() {
    started="$started $(dbus-daemon "--config-file=$root/scripts/lib/training-bus.conf" \
        "--address=unix:path=$scratch/bus" --fork --print-pid)"
}

# sway refuses to run as root.
start_sway() {
    mkdir -m 700 "$scratch/sway"
    printf 'xwayland disable\nswaybg_command -\n' >"$scratch/sway.conf"
    set -- env -i "PATH=$PATH" "XDG_RUNTIME_DIR=$scratch/sway" "SWAYSOCK=$scratch/sway/ipc" WLR_BACKENDS=headless \
        WLR_RENDERER=pixman WLR_LIBINPUT_NO_DEVICES=1 sway -c "$scratch/sway.conf"
    if [ "$(id -u)" = 0 ]; then
        chown 65534 "$scratch/sway"
        set -- setpriv --reuid=65534 --regid=65534 --clear-groups "$@"
    fi
    "$@" >"$scratch/sway.log" 2>&1 &
    started="$started $!"
    await sway test -S "$scratch/sway/ipc"
    chmod a+x "$scratch/sway"
    chmod a+rw "$scratch/sway/ipc" "$scratch/sway/wayland-1"
}
