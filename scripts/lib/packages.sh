# shellcheck shell=sh
# Installs programs from Debian's packages or from conda-forge, and says so.

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif [ -t 2 ]; then
        sudo "$@"
    else
        sudo -n "$@"
    fi
}

# Installs those of the given packages that are missing. Fails where there is no apt or no right to use it.
apt_install() {
    has apt-get || return 1
    missing=
    for package; do
        case $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) in
            installed*) ;;
            *) missing="$missing $package" ;;
        esac
    done
    [ -n "$missing" ] || return 0
    [ "$(id -u)" = 0 ] || has sudo || return 1
    say "installing with apt:$missing"
    # One unreachable source should not stop packages that come from another.
    as_root apt-get -qq update >&2 || say "the package lists could not be updated; trying the old ones."
    # shellcheck disable=SC2086
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get -qq -y -o DPkg::Lock::Timeout=300 install --no-install-recommends $missing >&2
}

# conda_install NAME PACKAGE...: installs into .livery/NAME. Fails where no conda client is at hand.
conda_install() {
    prefix=${state:?}/$1
    shift
    for client in micromamba mamba conda; do
        has "$client" || continue
        say "installing $* from conda-forge into $prefix"
        rm -rf "$prefix"
        MAMBA_ROOT_PREFIX=$state/conda CONDA_PKGS_DIRS=$state/conda/pkgs \
            "$client" create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge "$@" >&2 ||
            continue
        chmod -R a+rX "$prefix" || continue
        # The downloads are nearly as large as the installation, which has links or copies of its own.
        rm -rf "$state/conda"
        return 0
    done
    return 1
}
