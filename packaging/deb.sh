# shellcheck shell=sh
# Builds the Debian package. Source it after image.sh.

# make_deb FOLDER. It holds no caches: each user's first start records them.
make_deb() {
    tree=${build:?}/deb
    home=$tree/usr/lib/livery
    share=$tree/usr/share
    files=${root:?}/packaging/deb
    assemble deb "$home"
    mkdir -p "$tree/DEBIAN" "$tree/usr/bin"
    ln -s ../lib/livery/bin/livery "$tree/usr/bin/livery"
    install -Dm644 -t "$share/applications" "$files"/*.desktop
    install -Dm644 -t "$share/icons/hicolor/scalable/apps" "$files"/*.svg
    install -Dm644 -t "$tree/usr/lib/systemd/user" "$files"/*.service
    install -Dm644 -t "$share/doc/livery" "$root/NOTICE.md"
    install -m644 "$root/LICENSE" "$share/doc/livery/copyright"
    "${jdk:?}/bin/java" -cp "$home/lib/*" dev.livery.cli.Manuals "$share"
    gzip -9n "$share"/man/man1/*
    architecture=$(dpkg --print-architecture)
    maintainer=$(printf '%s' "The Livery authors${DEBEMAIL:+ <$DEBEMAIL>}" | sed 's/[&|\\]/\\&/g')
    sed -e "s|@version@|${version:?}|" -e "s|@architecture@|$architecture|" -e "s|@maintainer@|$maintainer|" \
        -e "s|@size@|$(du -sk "$tree" | cut -f 1)|" "$files/control" >"$tree/DEBIAN/control"
    chmod -R u+w,a+rX,go-w "$tree"
    # Most of it is compressed already.
    dpkg-deb --root-owner-group -Zgzip -z1 --build "$tree" "$1/livery_${version}_$architecture.deb" >&2
}
