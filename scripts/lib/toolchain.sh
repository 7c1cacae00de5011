# shellcheck shell=sh
# Finds or installs the JDK, Maven and the libraries that JavaFX draws with.

. "${root:?}/scripts/lib/packages.sh"

jdk_version=25
oldest_version=17

# Prints a JDK's feature version, or 0 for any other folder.
version_of() {
    major=
    if [ -x "$1/bin/javac" ] && [ -r "$1/release" ]; then
        major=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release")
    fi
    echo "${major:-0}"
}

is_jdk() {
    [ "$(version_of "$1")" -ge "$jdk_version" ]
}

# Debian's headless JDK can open no window.
is_oldest_jdk() {
    [ "$(version_of "$1")" = "$oldest_version" ] && { [ -f "$1/lib/libawt_xawt.so" ] || [ ! -f "$1/lib/libawt.so" ]; }
}

# find_jdk [TEST]: sets jdk to the first folder that passes the test, by default is_jdk.
# LIVERY_JDK_DIRS, a list with colons, replaces the folders that hold the system's JDKs.
find_jdk() {
    suits=${1:-is_jdk}
    on_path=$(readlink -f "$(command -v javac)" 2>/dev/null) || on_path=
    for jdk in "${JAVA_HOME-}" "${state:?}/toolchain/lib/jvm" "$state/oldest-jdk/lib/jvm" "${on_path%/bin/javac}"; do
        [ -n "$jdk" ] && "$suits" "$jdk" && return 0
    done
    folders=${LIVERY_JDK_DIRS:-/usr/lib/jvm:/usr/lib64/jvm:/opt:/Library/Java/JavaVirtualMachines}:
    while [ -n "$folders" ]; do
        for jdk in "${folders%%:*}"/* "${folders%%:*}"/*/Contents/Home; do
            "$suits" "$jdk" && return 0
        done
        folders=${folders#*:}
    done
    return 1
}

# Sets mvn.
find_maven() {
    mvn=$(command -v mvn) && return 0
    mvn=$state/toolchain/bin/mvn
    [ -x "$mvn" ]
}

install_toolchain() {
    conda_install toolchain "openjdk=$jdk_version" maven || apt_install "$1"
}

# Sets jdk and mvn, installing what is missing.
require_toolchain() {
    find_jdk || { install_toolchain "openjdk-$jdk_version-jdk" && find_jdk; } ||
        fail "no JDK $jdk_version found, and none could be installed. Install one (such as Temurin) and set JAVA_HOME."
    find_maven || { install_toolchain maven && find_maven; } ||
        fail "Maven was not found and could not be installed. Install Maven 3.8 or later and put mvn on the PATH."
    say "using the JDK in $jdk and $mvn"
}

# Prints the folder of the oldest JDK that the libraries support, and installs one if there is none.
oldest_jdk() (
    find_jdk is_oldest_jdk || {
        { apt_install "openjdk-$oldest_version-jdk" || conda_install oldest-jdk "openjdk=$oldest_version"; } &&
            find_jdk is_oldest_jdk
    } || fail "no JDK $oldest_version found, and none could be installed. Install one, or name its parent folder in LIVERY_JDK_DIRS."
    echo "$jdk"
)

maven() (
    cd "$root" || exit
    JAVA_HOME=$jdk MAVEN_OPTS="--sun-misc-unsafe-memory-access=allow -Djansi.noreset=true ${MAVEN_OPTS-}" \
        exec "$mvn" --batch-mode --no-transfer-progress "$@"
)

can_draw() {
    libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null)
    for library in libgtk-3.so.0 libXtst.so.6 libXxf86vm.so.1 libGL.so.1; do
        case $libraries in
            *"$library"*) ;;
            *) return 1 ;;
        esac
    done
    [ -n "$(fc-list 2>/dev/null)" ]
}

# The theme commands work without these, so a failure is only reported.
provide_drawing_libraries() {
    [ "$(uname -s)" = Linux ] || return 0
    set -- libgtk-3-0 libxtst6 libxxf86vm1 libgl1 fontconfig fonts-dejavu-core
    can_draw || apt_install "$@" ||
        say "windows need GTK 3, libXtst and a font. On Debian or Ubuntu: sudo apt-get install $*"
}
