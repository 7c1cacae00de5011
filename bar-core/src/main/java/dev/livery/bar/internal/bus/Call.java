package dev.livery.bar.internal.bus;

import dev.livery.dbus.Connection;
import dev.livery.dbus.Message;

/** A call of an exported method, whose arguments have the declared types. Answer it once, from any thread. */
public final class Call {
    public static final String FAILED = "org.freedesktop.DBus.Error.Failed";
    public static final String INVALID_ARGUMENTS = "org.freedesktop.DBus.Error.InvalidArgs";

    private final Message message;
    private final Connection connection;
    private final String resultTypes;

    Call(Message message, Connection connection) {
        this(message, connection, "");
    }

    private Call(Message message, Connection connection, String resultTypes) {
        this.message = message;
        this.connection = connection;
        this.resultTypes = resultTypes;
    }

    /** Makes any text fit to be sent: a bus disconnects whoever sends a NUL. */
    public static String sendable(String text) {
        return text.replace('\0', '\uFFFD');
    }

    public Message message() {
        return message;
    }

    /** Returns an argument that is a string. */
    public String text(int index) {
        return (String) message.body().get(index);
    }

    public void reply(Object... results) {
        try {
            connection.send(message.reply().with(resultTypes, results));
        } catch (IllegalArgumentException e) {
            fail(FAILED, "the answer cannot be sent: " + e.getMessage());
        }
    }

    public void fail(String errorName, String why) {
        connection.send(message.error(errorName, sendable(why)));
    }

    Call returning(String types) {
        return new Call(message, connection, types);
    }
}
