/** A small D-Bus client over a Unix socket, built to start quickly. It serves Livery's own modules and is no API. */
module dev.livery.dbus {
    requires static org.jspecify;

    exports dev.livery.dbus to
            dev.livery.bar,
            dev.livery.shell,
            dev.livery.theme.linux;

    uses dev.livery.dbus.AbstractSockets;
}
