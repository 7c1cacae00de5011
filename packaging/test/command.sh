# shellcheck shell=sh disable=SC2154
# The command's image, and what all launchers share.

check_command() {
    livery=$out/livery-command/bin/livery
    nord='theme get defaults.accent_color --preset=nord --mode=dark'
    ln -s "$livery" "$scratch/link"
    ln -s ../link "$scratch/elsewhere/livery"
    # shellcheck disable=SC2086
    expect_line "the first start, through links" 0 '^#88c0d0$' bare ./livery $nord
    await "the cache" test -f "$out/livery-command/cache/theme.key"
    expect "it recorded a cache" 0 '^nord$' bare "$only_cached" "$livery" theme presets
    expect_line "a command that was left out" 1 "'bar' is not in this image" bare "$livery" bar ping
    expect "the help" 0 '^  icon' bare "$livery" --help

    expect_line "a program runs without the agent" 3 'not themed: the agent is missing.*/lib/agent-' \
        bare "$livery" run -- /bin/sh -c 'exit 3'

    expect_line "an icon" 0 '/Adwaita/.*folder' bare "$livery" icon find --theme Adwaita folder
    expect_line "no drawing" 1 'not in this image' bare "$livery" icon render folder -o folder.png

    cp "$scratch/reader.jar" "$extensions"
    expect "a reader in the user's folder, with the cache" 0 '^#123456$' \
        bare "$only_cached" "$livery" theme get defaults.accent_color
    echo 'not a jar' >"$extensions/broken.jar"
    expect "doctor names a broken jar" 0 'broken.jar.*cannot be read' bare "$livery" doctor
    rm "$extensions"/*
}

check_caches() {
    moved="$scratch/moved image"
    mv "$out/livery-command" "$moved"
    livery=$moved/bin/livery
    expect "after a move, the old cache is not used" 1 . bare "$only_cached" "$livery" --version
    await "the new cache" grep -q 'moved image' "$moved/cache/theme.key"
    expect "the new one is" 0 '^livery ' bare "$only_cached" "$livery" --version

    rm "$moved/cache/theme.aot" "$moved/cache/lib"
    expect "a start after the cache was deleted" 0 '^livery ' bare "$livery" --version
    await "the cache again" bare "$only_cached" "$livery" --version

    mv "$moved" "$scratch/original"
    cp -r "$scratch/original" "$moved"
    await "a cache for a copy that kept no times" bare "$only_cached" "$livery" --version
    touch -t 202001010000 "$moved"/lib/*.jar
    await "a cache for older jars" bare "$only_cached" "$livery" --version
    : >"$moved/cache/theme.aot"
    await "a cache in place of an emptied one" bare "$only_cached" "$livery" --version

    cp "$scratch/reader.jar" "$moved/lib/added.jar"
    cache_home=$scratch/cache
    mkdir -m 777 "$cache_home"
    chmod -R a-w "$moved"
    set -- "XDG_CACHE_HOME=$cache_home"
    [ "$(id -u)" != 0 ] || set -- "$@" "$(command -v setpriv)" --reuid=65534 --regid=65534 --clear-groups
    hidden=$hide hide=
    expect_line "a read-only image with an added jar" 0 '^#123456$' bare "$@" "$livery" theme get defaults.accent_color
    await "the user's cache" test -f "$cache_home/livery/images$moved/theme.key"
    expect "the user's cache is used" 0 '^livery ' bare "$only_cached" "$@" "$livery" --version
    hide=$hidden
}
