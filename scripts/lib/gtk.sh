# shellcheck shell=sh
# Finds or installs a GTK 4 that is new enough. Source it after packages.sh.

gtk_minor=16

# GTK 4.16.3 installs libgtk-4.so.1.1600.3.
system_gtk_is_new() {
    library=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null | sed -n 's/.*libgtk-4\.so\.1 .*=> //p' | head -n 1)
    [ -n "$library" ] || return 1
    release=$(readlink -f "$library" | sed -n 's/.*\.so\.1\.\([0-9]*\)\..*/\1/p')
    [ "${release:-0}" -ge "${gtk_minor}00" ]
}

install_gtk() {
    conda_install gtk gtk4 gtk4-layer-shell librsvg adwaita-icon-theme libadwaita && list_image_loaders
}

# This GTK looks for its loaders of SVG, GIF and the like beside the running program, which is Java.
list_image_loaders() {
    "${state:?}/gtk/bin/gdk-pixbuf-query-loaders" |
        prefix=$state/gtk awk '/^"lib\// { $0 = "\"" ENVIRON["prefix"] "/" substr($0, 2) } 1' \
            >"$state/gtk/lib/image-loaders.cache"
    chmod a+r "$state/gtk/lib/image-loaders.cache"
}

# Programs use the system's GTK where it is new enough, and .livery/gtk otherwise.
provide_gtk() {
    if [ -e "${state:?}/gtk/lib/libgtk-4.so.1" ]; then
        [ -e "$state/gtk/lib/image-loaders.cache" ] || list_image_loaders
        return 0
    fi
    system_gtk_is_new || install_gtk || {
        say "GTK 4.$gtk_minor or later is needed. Install it, or install micromamba so that it can come from conda-forge."
        return 1
    }
}

# The bar also needs gtk4-layer-shell, built for the GTK that it runs on. Without it, it opens an ordinary window.
provide_layer_shell() {
    if [ -e "${state:?}/gtk/lib/libgtk-4.so.1" ] || ! system_gtk_is_new; then
        provide_gtk
    elif [ ! -e "${library%/*}/libgtk4-layer-shell.so.0" ] && ! install_gtk; then
        say "gtk4-layer-shell is missing. Install it, or install micromamba so that it can come from conda-forge."
    fi
}

# The tests of support/gtk read this GTK's GIR files and headers, whichever GTK the system has.
provide_gtk_descriptions() {
    [ -e "${state:?}/gtk/share/gir-1.0/Gtk-4.0.gir" ] || install_gtk
}

has_gtk() {
    [ -e "${LIVERY_GTK:-$state/gtk}/lib/libgtk-4.so.1" ] || system_gtk_is_new
}
