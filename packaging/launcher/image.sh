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
    # The key was dated long ago, so only a copy that kept no times makes it as new as the cache.
    # shellcheck disable=SC3013
    [ "$1/$2.key" -ot "$1/$2.aot" ] || return 1
    for file in "$root"/lib/*.jar "$1/$2.aot"; do
        stamp=$1/$2.times/${file##*/}
        [ ! -e "$stamp" ] || same_time "$file" "$stamp" || return 1
    done
}

same_time() {
    # shellcheck disable=SC3013
    [ ! "$1" -nt "$2" ] && [ ! "$1" -ot "$2" ]
}

# stamp_times FOLDER FILE...: keeps each file's time, since the JVM refuses a cache whose jars have any other.
stamp_times() {
    stamps=$1
    shift
    for file; do
        touch -r "$file" "$stamps/${file##*/}"
        # A file system with coarser times would otherwise have the cache recorded at every start.
        same_time "$file" "$stamps/${file##*/}" || rm "$stamps/${file##*/}"
    done
}
