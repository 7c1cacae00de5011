# shellcheck shell=sh
# Keeps a Debian 13 system in a folder, and runs commands in it. Source it after packages.sh.
# Every mount is made in a namespace that ends with its command, so the folder can be deleted at any time.

suite=trixie
folders=${LIVERY_DESKTOPS:-${state:?}/desktops}
folder=$folders/$suite

# When the command ends, or unshare is killed, the kernel ends all that it started.
in_namespaces() {
    as_root unshare --mount --pid --fork --kill-child --mount-proc "$@"
}

# Prints the address from which this machine gets Debian.
debian_mirror() {
    # shellcheck disable=SC2016
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' 'Created-By: Packages' | head -n 1
}

create_folder() {
    apt_install debootstrap debian-archive-keyring || has debootstrap || fail "debootstrap is needed."
    mirror=${LIVERY_DEBIAN_MIRROR:-$(debian_mirror)}
    [ -n "$mirror" ] || { as_root apt-get -qq update >&2 && mirror=$(debian_mirror); } || true
    [ -n "$mirror" ] || fail "apt knows no Debian mirror here; set LIVERY_DEBIAN_MIRROR to the address of one."
    http=${http_proxy-} https=${https_proxy-}
    eval "$(apt-config shell http Acquire::http::Proxy https Acquire::https::Proxy)"

    say "installing Debian 13 into $folder"
    as_root rm -rf "$folder"
    as_root mkdir -p "$folder/etc/dpkg/dpkg.cfg.d" "$folder/etc/apt/apt.conf.d"
    printf '%s\n' force-unsafe-io 'path-exclude=/usr/share/doc/*' 'path-exclude=/usr/share/help/*' \
        'path-exclude=/usr/share/locale/*/*' 'path-exclude=/usr/share/man/*' | write_file etc/dpkg/dpkg.cfg.d/livery
    logged in_namespaces env "http_proxy=$http" "https_proxy=$https" \
        debootstrap --variant=minbase --include=ca-certificates,eatmydata "$suite" "$folder" "$mirror" ||
        fail "debootstrap failed."
    {
        apt-config dump Acquire::http Acquire::https Acquire::Check-Valid-Until Acquire::Check-Date
        echo "Acquire::http::Proxy \"$http\"; Acquire::https::Proxy \"$https\";"
        echo 'Acquire::Languages "none"; Acquire::Retries "3";'
    } | write_file etc/apt/apt.conf.d/livery
    # Packages must not start their services.
    printf '#!/bin/sh\nexit 101\n' | write_file usr/sbin/policy-rc.d
    as_root chmod +x "$folder/usr/sbin/policy-rc.d"
    # Written last: a folder without it was interrupted.
    write_file packages.txt </dev/null
}

write_file() {
    as_root tee "$folder/$1" >/dev/null
}

# Runs a command, and shows the end of its output only if it fails.
logged() {
    "$@" >"$folders/install.log" 2>&1 </dev/null || {
        tail -n 30 "$folders/install.log" >&2
        return 1
    }
}

# Makes the folder if need be, and installs those of the given packages that it lacks.
provide_folder() (
    umask 022
    mkdir -p "$folders"
    exec 9>"$folders/lock"
    flock 9
    [ -f "$folder/packages.txt" ] || create_folder
    wanted=$(printf '%s\n' "$@" | sort -u | grep -vxFf "$folder/packages.txt") || return 0
    # shellcheck disable=SC2086
    say "installing into $folder:" $wanted
    # shellcheck disable=SC2016,SC2086
    logged in_namespaces sh -ec '
        mount -t proc proc "$0/proc"
        cat /etc/resolv.conf >"$0/etc/resolv.conf" || true
        exec chroot "$0" env -i PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 DEBIAN_FRONTEND=noninteractive eatmydata sh -ec "
            dpkg --configure -a || true
            apt-get -q update
            apt-get -q -y --fix-broken --no-install-recommends install $*
            apt-get clean"' "$folder" $wanted || fail "the packages could not be installed."
    echo "$wanted" | as_root tee -a "$folder/packages.txt" >/dev/null
)

# in_folder WRITABLE COMMAND...: runs a command with no network, which sees the checkout and the JDK, and can write
# only to the directory WRITABLE and to memory.
in_folder() {
    in_namespaces --net --ipc --uts sh "${root:?}/scripts/lib/enter-folder.sh" \
        "$folder" "$(id -u)" "$(id -g)" "$root" "${jdk:?}" "$@"
}
