# shellcheck shell=sh disable=SC2031,SC2034
# What an image's scripts share. The caller sets root to the image.

. "${root:?}/scripts/lib/common.sh"
. "$root/scripts/lib/launch.sh"
# shellcheck source=/dev/null
. "$root/image.conf"

case $root in
    *:*) fail "Java cannot run from $root, since the path has a colon. Move the image." ;;
esac
image=$root
jdk=$root/runtime
state=${XDG_DATA_HOME:-${HOME-}/.local/share}/livery
own_caches=${XDG_CACHE_HOME:-${HOME:-/dev/null}/.cache}/livery/images$root
[ -n "${LIVERY_GTK-}" ] || [ ! -d "$state/gtk" ] || export LIVERY_GTK="$state/gtk"

# Sets key to all that the cache $1 depends on, but for the times of the jars.
describe_cache() {
    key="${built:?} $root"
    for jar in "$root"/lib/*.jar; do
        key="$key ${jar##*/}"
    done
    # One that was recorded with no GTK at hand lacks the widgets.
    case $1:${toolkits-} in
        bar:* | workbench:gtk | gallery:gtk) key="$key ${LIVERY_GTK-}" ;;
    esac
}

# fits FOLDER CACHE: whether that cache was recorded for the image as it is now, and where it is now.
fits() {
    [ -d "$1/lib" ] && [ -f "$1/$2.aot" ] && [ -r "$1/$2.key" ] && IFS= read -r recorded <"$1/$2.key" || return 1
    describe_cache "$2"
    [ "$recorded" = "$key" ] || return 1
    for jar in "$root"/lib/*.jar; do
        # shellcheck disable=SC3013
        [ ! "$jar" -nt "$1/$2.key" ] || return 1
    done
}
