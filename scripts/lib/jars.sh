# shellcheck shell=sh
# Copies what Maven built into $build/lib.

# The jars are copied, so that running needs neither target folders nor anyone's Maven repository.
collect_jars() {
    mkdir "${build:?}/lib"
    version=$(sed -n 's/^version=//p' "${root:?}/cli/target/maven-archiver/pom.properties")
    cp "$root/cli/target/cli-$version.jar" "$build/lib"
    # shellcheck disable=SC2016
    tr : '\0' <"$root/cli/target/runtime-jars.txt" | xargs -0 sh -c 'cp "$@" "$0"' "$build/lib"
    # JavaFX looks for its native libraries beside its jars before it unpacks them into the user's home.
    for jar in "$build"/lib/javafx-graphics-*.jar; do
        "${jdk:?}/bin/jar" tf "$jar" | grep -E '^[^/]+\.(so|dylib)$' >"$build/natives" || continue
        (cd "$build/lib" && "$jdk/bin/jar" xf "$jar" @../natives)
    done
    rm -f "$build/natives"
}
