# shellcheck shell=sh disable=SC2154
# The checks of livery.cmd, for scripts/test-windows. Its JDK is 24, so a copy that claims to be 25 stands in,
# and with it a Maven that does nothing and a command that prints its arguments.

# launch STATUS "VARIABLE=VALUE" ARGUMENTS: starts livery.cmd from a batch file, so that cmd.exe reads the arguments.
# It uses no `call`, which under Wine turns every failure's status into 1.
launch() {
    printf '@echo off\r\nset "%s"\r\n"C:\\R&D (work)\\livery.cmd" %s\r\n' "$2" "$3" >"$drive/start.cmd"
    status=0
    JAVA_HOME='' WINEPATH='C:\tools' JAVA_TOOL_OPTIONS='-XX:-PrintWarnings -Djava.security.properties=C:\java.security' \
        timeout 120 wine cmd /c 'C:\start.cmd' </dev/null >"$work/out" 2>"$work/log" || status=$?
    [ "$status" = "$1" ] || give_up "livery.cmd ended with status $status, not $1."
}

# fake_jdk FOLDER VERSION
fake_jdk() {
    mkdir -p "$1"
    cp -Rs "${windows_java%/bin/java.exe}/." "$1"
    rm "$1/release"
    printf 'IMPLEMENTOR="None"\r\nJAVA_VERSION="%s"\r\nJAVA_VERSION_DATE="2025-09-16"\r\n' "$2" >"$1/release"
}

make_checkout() {
    target=$checkout/cli/target
    mkdir -p "$checkout/scripts/lib" "$checkout/cli/src" "$target/maven-archiver" "$drive/tools"
    cp "$root/livery.cmd" "$checkout"
    cp "$root/scripts/lib/WindowsBuild.java" "$checkout/scripts/lib"
    cp src/test/wine/java.security "$drive"
    echo 'module dev.livery.cli {}' >"$checkout/cli/src/module-info.java"
    echo 'package dev.livery.cli; public class Main { public static void main(String[] a) {
        System.out.print(String.join("|", a)); System.exit(a.length); } }' >"$checkout/cli/src/Main.java"
    "$jdk/bin/javac" -J-XX:TieredStopAtLevel=1 --release 17 -d "$target/classes" "$checkout"/cli/src/*.java
    "$jdk/bin/jar" cf "$target/cli-1.jar" -C "$target/classes" .
    echo version=1 >"$target/maven-archiver/pom.properties"
    : >"$target/runtime-jars.txt"
    printf '@echo off\r\necho maven %%*\r\n' >"$drive/tools/mvn.cmd"
}

expect_output() {
    [ "$(cat "$work/out")" = "$2" ] || give_up "$1: the output was: $(cat "$work/out")"
    echo "ok: $1"
}

# With --short, it builds only once.
check_launcher() {
    drive=$WINEPREFIX/drive_c
    checkout="$drive/R&D (work)"
    make_checkout
    fake_jdk "$drive/old" 21.0.4
    launch 1 'JAVA_HOME=C:\old' ''
    expect_in_log "an old JDK is refused" 'no JDK 25 found'

    fake_jdk "$drive/Program Files/Some Vendor/jdk-25" 25
    launch 3 'JAVA_HOME=C:\old' 'get "two words" --accent=#e6007e'
    expect_in_log "the first start builds, with a JDK under Program Files" 'maven .*--also-make package'
    expect_output "the arguments and the status pass through" 'get|two words|--accent=#e6007e'
    [ "${1-}" != --short ] || return 0

    mv "$drive/Program Files/Some Vendor/jdk-25" "$drive/new jdk"
    launch 0 'JAVA_HOME=C:\new jdk' ''
    ! grep -q maven "$work/log" || give_up "the second start built again."
    echo "ok: the second start does not build, with the JDK of JAVA_HOME"

    rm "$checkout/cli/src/Main.java"
    printf '@echo off\r\necho maven %%*\r\nexit 1\r\n' >"$drive/tools/mvn.cmd"
    launch 1 'PATH=C:\new jdk\bin;%PATH%' 'a'
    expect_in_log "a deleted source cleans, with the JDK on the PATH" 'maven .*clean package'
    expect_in_log "a failed build is reported" 'the build failed'
    expect_output "and the old build does not run" ''

    rm "$drive/tools/mvn.cmd"
    launch 1 'JAVA_HOME=C:\new jdk' ''
    expect_in_log "a missing Maven is named" 'Maven was not found'
}
