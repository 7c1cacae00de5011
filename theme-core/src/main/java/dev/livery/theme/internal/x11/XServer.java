package dev.livery.theme.internal.x11;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;

/** Reads an X server's {@link XScale}, and waits for it to change. Any thread may close it. */
public final class XServer implements Closeable {
    private static final int RESOURCE_MANAGER = 23;
    private static final int DESTROY_NOTIFY = 17;
    private static final int PROPERTY_NOTIFY = 28;
    private static final int CLIENT_MESSAGE = 33;
    private static final int SENT_BY_CLIENT = 0x80;

    private final XConnection connection;
    private int settingsAtom;
    private int selectionAtom;

    private XServer(XConnection connection) {
        this.connection = connection;
    }

    /** Connects to the server that {@code DISPLAY} names, within a time. */
    public static XServer connect(Map<String, String> environment, long millis) throws IOException {
        return new XServer(XConnection.open(environment, millis));
    }

    /** Reads the scale within a time. */
    public XScale scale(long millis) throws IOException {
        connection.setDeadline(millis);
        if (settingsAtom == 0) {
            settingsAtom = connection.atom("_XSETTINGS_SETTINGS");
            selectionAtom = connection.atom("_XSETTINGS_S" + connection.screen);
            connection.listenTo(connection.root());
        }
        int daemon = connection.selectionOwner(selectionAtom);
        byte[] xsettings = new byte[0];
        if (daemon != 0) {
            connection.listenTo(daemon);
            xsettings = connection.property(daemon, settingsAtom);
        }
        return XScale.parse(xsettings, connection.property(connection.root(), RESOURCE_MANAGER));
    }

    /** Waits until the settings or resources have changed since {@link #scale}, or their daemon has come or gone. */
    public void awaitChange() throws IOException {
        while (true) {
            ByteBuffer event = connection.nextEvent();
            int type = Byte.toUnsignedInt(event.get(0)) & ~SENT_BY_CLIENT;
            int property = event.getInt(8);
            if (type == DESTROY_NOTIFY
                    || (type == PROPERTY_NOTIFY && (property == settingsAtom || property == RESOURCE_MANAGER))
                    || (type == CLIENT_MESSAGE && event.getInt(16) == selectionAtom)) {
                return;
            }
        }
    }

    @Override
    public void close() throws IOException {
        connection.close();
    }
}
