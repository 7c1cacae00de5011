package dev.livery.bar.internal.compositor.client;

import dev.livery.bar.internal.compositor.model.Snapshot;
import dev.livery.bar.internal.compositor.model.Toplevel;
import dev.livery.bar.internal.compositor.model.WindowAction;
import dev.livery.bar.internal.compositor.model.Workspace;
import java.io.Closeable;
import java.io.IOException;

/** A connection to one kind of compositor. After an {@link IOException} it is good only for closing. */
public sealed interface Backend extends Closeable
        permits GenericBackend, HyprlandBackend, NiriBackend, RiverBackend, SwayBackend {
    /** The compositor would not do something, and the connection is none the worse. */
    final class RefusedException extends Exception {
        private static final long serialVersionUID = 1;

        RefusedException(String reason) {
            super(reason);
        }
    }

    /** Returns the socket on which events arrive. */
    Link events();

    /** Takes the whole events that {@link #events} has received, and returns whether any mattered. */
    boolean processEvents() throws IOException;

    /** Returns the present state, for which it may ask the compositor. */
    Snapshot snapshot() throws IOException;

    void focus(Workspace workspace) throws IOException, RefusedException;

    void act(Toplevel window, WindowAction action) throws IOException, RefusedException;

    @Override
    default void close() throws IOException {
        events().close();
    }
}
