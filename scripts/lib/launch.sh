# shellcheck shell=sh
# What ./livery and scripts/build agree on: when a build is current, and how the JVM is started.

current=${state:?}/current
native_modules=dev.livery.cli,com.sun.jna,javafx.graphics,dev.livery.theme.gtk,dev.livery.shell.gtk
native_modules=$native_modules,org.gnome.glib,org.gnome.gtk,org.gnome.pango,org.gnome.gdkpixbuf
native_modules=$native_modules,org.freedesktop.cairo,org.freedesktop.harfbuzz,party.iroiro.luajava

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
        *) cache=theme ;;
    esac
}

# Whether the command line opens a GTK window.
opens_gtk() {
    case " $* " in
        *" --help "* | *" -h "*) return 1 ;;
        *" --toolkit "[Gg][Tt][Kk]" "* | *" --toolkit="[Gg][Tt][Kk]" "*) return 0 ;;
        *) return 1 ;;
    esac
}

# exec_java BUILD AOT_OPTION CLASS ARGUMENT...
# A cache that does not fit is passed over in silence, and the JVM's other messages stay off standard output.
exec_java() {
    modules=$1/lib aot_option=$2 class=$3
    shift 3
    exec "${jdk:?}/bin/java" "$aot_option" \
        -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -XX:+UseCompactObjectHeaders \
        -XX:+DisplayVMOutputToStderr -Xlog:disable '-Xlog:all=warning,aot*=off,cds*=off:stderr' \
        "--enable-native-access=$native_modules" \
        --module-path "$modules" --module "dev.livery.cli/dev.livery.cli.$class" "$@"
}
