package dev.livery.dbus;

import java.io.IOException;
import java.nio.channels.ByteChannel;
import java.util.Optional;
import java.util.ServiceLoader;

/** Reaches Linux's abstract sockets, which the JDK cannot. A module that may call the C library provides this service. */
public interface AbstractSockets {
    /** Marks an abstract name in a list of sockets, as it does in the kernel. */
    String MARK = "\0";

    /** Returns a blocking channel. One thread may write while another reads, and closing it wakes both. */
    ByteChannel connect(String name) throws IOException;

    static Optional<AbstractSockets> installed() {
        return ServiceLoader.load(AbstractSockets.class, AbstractSockets.class.getClassLoader())
                .findFirst();
    }
}
