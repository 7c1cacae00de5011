# shellcheck shell=sh disable=SC2154
# The Debian package, unpacked into a scratch root.

unpack_deb() {
    usr=$scratch/root/usr
    dpkg-deb --extract "$out"/livery_*.deb "$scratch/root"
}

complete_in_bash() {
    # shellcheck disable=SC2016
    bash -c '. "$0"; COMP_WORDS=(livery theme ex) COMP_CWORD=2 COMP_LINE="livery theme ex"
        _complete_livery; echo "${COMPREPLY[@]}"' "$usr/share/bash-completion/completions/livery"
}

# zsh completes only on a terminal.
complete_in_zsh() {
    # shellcheck disable=SC2016
    timeout 20 zsh -fc 'zmodload zsh/zpty; zpty shell zsh -fi
        zpty -w shell "fpath+=($0); autoload compinit; compinit -uD; print RE\\ADY"; zpty -r shell seen "*READY*"
        zpty -nw shell "$1$(print "\t")"; zpty -r shell seen "*$2*"; print -r $seen' \
        "$usr/share/zsh/vendor-completions" "$@"
}

check_deb() {
    expect_silence "the desktop entry" desktop-file-validate "$usr"/share/applications/*.desktop
    sed "s|=/usr/bin/|=$usr/bin/|" "$usr/lib/systemd/user/livery-bar.service" >"$scratch/livery-bar.service"
    expect_silence "the unit" env "XDG_RUNTIME_DIR=$scratch/run" "MANPATH=$usr/share/man" \
        systemd-analyze --user verify "$scratch/livery-bar.service"
    expect "a man page" 0 '--preset NAME' man -M "$usr/share/man" livery-theme-show
    # shellcheck disable=SC2016
    expect_silence "no page upsets groff" sh -c 'zcat "$0"/* | groff -man -ww -z' "$usr/share/man/man1"
    expect "bash" 0 'explain.*export|export.*explain' complete_in_bash
    expect "zsh" 0 dark complete_in_zsh 'livery theme show --mode d' dark
    expect_line "fish" 0 '^dark' env "HOME=$home" fish --no-config -c \
        "source '$usr/share/fish/vendor_completions.d/livery.fish'; complete -C 'livery theme show --mode d'"

    printf 'icon_set = "dots"\n' >"$scratch/dots.toml"
    set -- "$no_cache_folder" "$usr/bin/livery" icon render only-in-dots --file "$scratch/dots.toml" --base nord -o dot.png
    expect "no such set yet" 1 'dots. is not one of' bare "$@"
    cp "$scratch/icons.jar" "$usr/lib/livery/extensions"
    expect_silence "an icon set in the package's folder" bare "$@"
    cp "$scratch/plugin.jar" "$usr/lib/livery/plugins"
    expect "a plugin in the package's folder" 0 'example.jdk 1.0.0 +loaded' \
        bare "$no_cache_folder" "$usr/bin/livery" workbench plugins
}
