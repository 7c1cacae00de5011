package dev.livery.bar.internal.control;

import dev.livery.dbus.BusAddress;
import dev.livery.dbus.Connection;
import dev.livery.dbus.ErrorReply;
import dev.livery.dbus.Message;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Calls the running bar. People bind these calls to keys, so it loads as few classes as it can. */
public final class ControlClient implements Connection.Listener, AutoCloseable {
    /** As long as other D-Bus clients wait. */
    private static final long TIMEOUT_MILLIS = 25_000;

    private final Connection connection;

    /** Connects to this process's session bus. Every exception's message is a sentence for the user. */
    public ControlClient() throws IOException {
        List<String> sockets =
                BusAddress.session(System.getenv("DBUS_SESSION_BUS_ADDRESS"), System.getenv("XDG_RUNTIME_DIR"));
        if (sockets.isEmpty()) {
            throw new IOException(
                    "there is no session bus on which to find a bar; DBUS_SESSION_BUS_ADDRESS is not set");
        }
        connection = Connection.open(sockets, this);
    }

    /** Calls a method, and returns its results. */
    public List<Object> call(String method, String signature, Object... arguments) throws IOException {
        Message call = Message.call(ControlServer.NAME, ControlServer.PATH, ControlServer.INTERFACE, method);
        try {
            return connection
                    .call(call.with(signature, arguments).withoutAutoStart(), TIMEOUT_MILLIS)
                    .body();
        } catch (ErrorReply e) {
            throw new IOException(
                    e.isServiceMissing()
                            ? "no bar is running"
                            : String.valueOf(e.getMessage()).replace(e.name() + ": ", ""),
                    e);
        }
    }

    /** Ends the bar and waits until it has gone, so that the next command can start another. */
    public void quit() throws IOException {
        String owner = ownerOfTheName();
        call("Quit", "");
        long end = System.nanoTime() + TIMEOUT_MILLIS * 1_000_000;
        while (ownerOfTheName().equals(owner) && !owner.isEmpty()) {
            if (System.nanoTime() - end > 0) {
                throw new IOException("the bar has not ended");
            }
            LockSupport.parkNanos(10_000_000);
        }
    }

    @Override
    public void close() {
        connection.close();
    }

    private String ownerOfTheName() throws IOException {
        try {
            return (String) connection
                    .call(Message.busCall("GetNameOwner").with("s", ControlServer.NAME), TIMEOUT_MILLIS)
                    .body()
                    .getFirst();
        } catch (ErrorReply _) {
            return "";
        }
    }
}
