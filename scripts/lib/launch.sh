# shellcheck shell=sh
# What ./livery and scripts/build agree on: when a build is current, and how the JVM is started.

current=${state:?}/current
native_modules=dev.livery.cli,com.sun.jna,javafx.graphics,dev.livery.shell.fx,dev.livery.gtk
native_modules=$native_modules,dev.livery.bar,party.iroiro.luajava
native_modules=$native_modules,org.gnome.glib,org.gnome.gtk,org.gnome.pango,org.gnome.gdkpixbuf
native_modules=$native_modules,org.freedesktop.cairo,org.freedesktop.harfbuzz
# For plugins and extensions, which cannot add a part of the JDK that the program did not start with.
jdk_modules=java.se,jdk.charsets,jdk.httpserver,jdk.net,jdk.unsupported
# The launcher of an image from scripts/package sets these.
image='' path=module

# Prints a checksum line for each file that the command is built from. Contents are compared, not times, which
# a copy, a switch of branch or a wrong clock would upset.
list_sources() (
    cd "${root:?}" || exit
    export LC_ALL=C
    find . \( -name '.?*' -o -name target -o -path '*/src/test' -o -path ./benchmarks -o -path ./docs \) -prune \
        -o -type f ! -name '*~' \( -path '*/src/*' -o -name pom.xml -o -path ./scripts/lib/launch.sh \) \
        -exec cksum {} + | sort
)

# Sums up the list of sources on standard input and the JDK $1, since an AOT cache fits only one JDK.
fingerprint() {
    cat - "$1/release" 2>/dev/null | cksum
}

build_is_current() {
    [ -f "$current/fingerprint" ] && read -r built <"$current/fingerprint" &&
        [ "$(list_sources | fingerprint "$current/jdk")" = "$built" ]
}

# Sets cache to the AOT cache for the subcommand $1. A JVM loads all of its cache, so toolkits have their own.
choose_cache() {
    # shellcheck disable=SC2034
    case $1 in
        demo | gallery) cache=gallery ;;
        workbench) cache=workbench ;;
        bar) cache=bar ;;
        *) cache=theme ;;
    esac
}

# Whether the command line only talks to a running bar.
controls_bar() {
    [ "${1-}" = bar ] || return 1
    case ${2-} in
        ping | list | open | close | toggle | show | hide | focus | reload | reload-css | get | set | signals | quit) ;;
        *) return 1 ;;
    esac
}

# Whether the command line runs the bar itself.
runs_bar() {
    [ "${1-}" = bar ] && ! controls_bar "$@" || return 1
    case " $* " in
        *" check "* | *" init "* | *" --help "* | *" -h "*) return 1 ;;
    esac
}

# Whether the command line opens a GTK window.
opens_gtk() {
    case " $* " in
        *" --help "* | *" -h "*) return 1 ;;
        *" --toolkit "[Gg][Tt][Kk]" "* | *" --toolkit="[Gg][Tt][Kk]" "*) return 0 ;;
        *) runs_bar "$@" ;;
    esac
}

# Sets jars to a class path of the folder $1, without what only other commands use.
list_bar_jars() {
    jars=
    for jar in "$1"/*.jar; do
        case ${jar##*/} in
            agent-* | ec4j-* | flatlaf-* | gallery-* | java-diff-utils-* | javafx-* | jfx-* | jna-* | shell-*) ;;
            rsyntaxtextarea-* | theme-fx-* | theme-swing-* | theme-readers-macos-* | theme-readers-windows-*) ;;
            *) jars=${jars:+$jars:}$jar ;;
        esac
    done
}

# Sets extensions to a class path of the jars that people dropped in. At the path's end they leave the caches valid.
list_extensions() {
    for jar in "${XDG_DATA_HOME:-${HOME-}/.local/share}"/livery/extensions/*.jar ${image:+"$image"/extensions/*.jar}; do
        [ ! -f "$jar" ] || extensions=${extensions:+$extensions:}$jar
    done
}

# exec_java BUILD CACHE AOT_OPTION CLASS ARGUMENT...
# A cache that does not fit is passed over in silence, and the JVM's other messages stay off standard output.
exec_java() {
    lib=$1/lib kind=$2 aot_option="$3=$1/$2.aot" class=dev.livery.cli.$4
    shift 4
    extensions=
    [ "$class" = dev.livery.cli.Training ] || list_extensions
    case $kind in
        bar | control)
            # A class path spares resolving modules. The heap starts small, since a bar runs all day.
            list_bar_jars "$lib"
            set -- --enable-native-access=ALL-UNNAMED -cp "$jars${extensions:+:$extensions}" "$class" "$@"
            set -- -Xms6m -XX:NewSize=2m -XX:MinHeapFreeRatio=10 -Xmx256m -Xss512k "$@"
            # One collection then gives back what a burst of large notifications took.
            set -- -XX:-ShrinkHeapInSteps -XX:MaxHeapFreeRatio=40 "$@"
            # The first socket would search every jar for a provider, and make a class to call its constructor.
            [ ! -d /proc/sys/fs/epoll ] ||
                set -- -Djava.nio.channels.spi.SelectorProvider=sun.nio.ch.EPollSelectorProvider "$@"
            set -- -Djdk.reflect.useNativeAccessorOnly=true "$@"
            # Most of its code runs only at the start, when compiling it costs more than it saves.
            set -- -XX:Tier3InvocationThreshold=2000 -XX:Tier3MinInvocationThreshold=1000 \
                -XX:Tier3CompileThreshold=10000 -XX:-AOTRecordTraining -XX:-AOTReplayTraining "$@"
            # Mapped where it was recorded, the cache is read only where it is used, and stays shared.
            set -- -XX:ArchiveRelocationMode=0 "$@"
            # The JVM's housekeeping would wake it five times a second.
            set -- -XX:+UnlockDiagnosticVMOptions -XX:AsyncDeflationInterval=0 -XX:ServiceThreadCleanupInterval=0 "$@"
            ;;
        *)
            if [ "$path" = class ]; then
                list_bar_jars "$lib"
                set -- --enable-native-access=ALL-UNNAMED -cp "$jars${extensions:+:$extensions}" "$class" "$@"
            else
                set -- --module-path "$lib" --add-modules "$jdk_modules" --module "dev.livery.cli/$class" "$@"
                set -- "--enable-native-access=$native_modules" ${extensions:+-cp "$extensions"} "$@"
                for jar in "$lib"/shell-fx-*.jar; do
                    # For the workbench to give its windows the class that its desktop entry names.
                    [ "$kind" != workbench ] || [ ! -f "$jar" ] ||
                        set -- --add-exports=javafx.graphics/com.sun.glass.ui=dev.livery.shell.fx "$@"
                done
            fi
            ;;
    esac
    exec "${jdk:?}/bin/java" "$aot_option" ${image:+"-Dlivery.image=$image"} \
        -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -XX:+UseCompactObjectHeaders \
        -XX:+DisplayVMOutputToStderr -Xlog:disable '-Xlog:all=warning,aot*=off,cds*=off:stderr' "$@"
}

# train BUILD CACHE: records a start-up cache.
train() {
    (exec_java "$1" "$2" -XX:AOTCacheOutput Training "$2") >"$1/$2.log" 2>&1 ||
        say "no start-up cache for $2, which only makes it start slower; see $1/$2.log"
    [ ! -f "$1/$2.aot" ] || chmod a+r "$1/$2.aot"
}

# The same for the bar's caches, out of reach of the user's screen, bus, compositor and configuration.
train_bar() (
    scratch=$(mktemp -d)
    bus=
    trap '[ -z "$bus" ] || kill "$bus"; rm -rf "$scratch"' EXIT
    cd "$scratch" || exit
    unset DISPLAY WAYLAND_DISPLAY SWAYSOCK I3SOCK HYPRLAND_INSTANCE_SIGNATURE NIRI_SOCKET LUSH_CONFIG
    export HOME="$scratch" XDG_CONFIG_HOME="$scratch" XDG_STATE_HOME="$scratch" XDG_RUNTIME_DIR="$scratch"
    : "${LIVERY_GTK:=$state/gtk}"
    export LIVERY_GTK
    export DBUS_SESSION_BUS_ADDRESS="unix:path=$scratch/bus"
    if has dbus-daemon; then
        bus=$(dbus-daemon "--config-file=$root/scripts/lib/training-bus.conf" "--address=$DBUS_SESSION_BUS_ADDRESS" \
            --fork --print-pid 9>&-) || bus=
    fi
    train "$@"
)
