# shellcheck shell=sh
# Assembles images. The caller sets root, jdk and build, a scratch folder whose lib holds every jar.

in_every_image=cli,base,juniversalchardet,theme-core,theme-readers-linux,dbus-client,tomlj,picocli,jspecify

# link_runtime MODULES FOLDER. Images with the same modules share one run of jlink.
link_runtime() {
    linked=${build:?}/runtime-$1
    if [ ! -d "$linked" ]; then
        "${jdk:?}/bin/jlink" -J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1 --add-modules "$1" --output "$linked" \
            --compress zip-6 --strip-java-debug-attributes --no-header-files --no-man-pages >&2
        # The JVM's symbols only name frames in a crash report.
        strip --strip-unneeded "$linked/lib/server/libjvm.so"
    fi
    cp -a "$linked" "$2"
}

# copy_jars ARTIFACTS FOLDER
copy_jars() {
    mkdir "$2"
    if [ "$1" = all ]; then
        cp "$build"/lib/* "$2"
        return
    fi
    for artifact in $(echo "$in_every_image,$1" | tr , ' '); do
        cp "$build/lib/$artifact"-[0-9]*.jar "$2"
        [ "$artifact" != javafx-graphics ] || cp "$build"/lib/*.so "$2"
    done
}

copy_scripts() {
    mkdir -p "$1/bin" "$1/scripts/lib"
    cp "${root:?}/packaging/launcher/livery" "$1/bin"
    cp "$root/packaging/launcher/record-caches" "$1/scripts"
    cp "$root/packaging/launcher/image.sh" "$root"/scripts/lib/common.sh "$root"/scripts/lib/launch.sh \
        "$root/scripts/lib/run.sh" "$root/scripts/lib/training-bus.conf" "$1/scripts/lib"
    case ${toolkits-} in
        *gtk*)
            cp "$root/packaging/launcher/livery-install-gtk" "$1/bin"
            cp "$root/scripts/lib/gtk.sh" "$root/scripts/lib/packages.sh" "$1/scripts/lib"
            ;;
    esac
}

# assemble NAME FOLDER: builds the image without its caches, prints its size, and fails if that is past the limit.
assemble() (
    # shellcheck source=/dev/null
    . "$root/packaging/images/$1.conf"
    rm -rf "$2"
    mkdir -p "$2/extensions"
    case ${commands:?} in
        *workbench*) mkdir "$2/plugins" ;;
    esac
    link_runtime "${jdk_modules:?}" "$2/runtime"
    copy_jars "${artifacts:?}" "$2/lib"
    copy_scripts "$2"
    cp "$root/LICENSE" "$root/NOTICE.md" "$2"
    {
        cat "$root/packaging/images/$1.conf"
        echo "built=$(cat "$2"/lib/*.jar "$2/runtime/release" "$2/scripts/lib/launch.sh" | cksum | tr ' ' -)"
    } >"$2/image.conf"
    chmod -R a+rX,go-w "$2"
    bytes=$(du -sb "$2" | cut -f 1)
    printf '%-14s %3d.%d MB of at most %d\n' "$1" $((bytes / 1000000)) $((bytes / 100000 % 10)) "${max_megabytes:?}"
    [ "$bytes" -le $((max_megabytes * 1000000)) ] || fail "the image $1 is too large."
)
