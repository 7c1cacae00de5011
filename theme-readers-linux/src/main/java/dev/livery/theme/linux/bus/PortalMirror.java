package dev.livery.theme.linux.bus;

import dev.livery.dbus.Connection;
import dev.livery.dbus.ErrorReply;
import dev.livery.dbus.Message;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The XDG settings portal. A value's key is its namespace, a blank and its name. */
final class PortalMirror extends Mirror implements Connection.ReplyHandler {
    static final String BUS_NAME = "org.freedesktop.portal.Desktop";
    static final String SETTINGS = "org.freedesktop.portal.Settings";
    static final String ALL_VALUES = "a{sa{sv}}";

    private static final List<String> NAMESPACES = List.of(
            "org.freedesktop.appearance",
            "org.gnome.desktop.interface",
            "org.gnome.desktop.a11y.interface",
            "org.gnome.desktop.wm.preferences");

    /** For each namespace, what to ask a portal for that cannot list its values. */
    private static final List<String> KEYS = List.of(
            "color-scheme accent-color contrast reduced-motion",
            "color-scheme accent-color gtk-theme icon-theme font-name monospace-font-name text-scaling-factor"
                    + " enable-animations overlay-scrolling",
            "high-contrast",
            "titlebar-font titlebar-uses-system-font");

    private final List<String> wanted;
    private int unanswered;
    private @Nullable IOException lastFailure;

    PortalMirror(boolean appearanceOnly) {
        super(BUS_NAME, SETTINGS);
        wanted = appearanceOnly ? List.of(NAMESPACES.get(0)) : NAMESPACES;
    }

    @Override
    void ask() {
        call(method("ReadAll").with("as", wanted), this);
    }

    @Override
    public void replied(Message reply) {
        if (!reply.signature().equals(ALL_VALUES)) {
            askOneByOne();
            return;
        }
        replace(valuesOf(reply));
        settle(null);
    }

    static Map<String, Object> valuesOf(Message reply) {
        Map<String, Object> values = new HashMap<>();
        for (Map.Entry<?, ?> namespace : ((Map<?, ?>) reply.body().get(0)).entrySet()) {
            for (Map.Entry<?, ?> entry : ((Map<?, ?>) namespace.getValue()).entrySet()) {
                values.put(namespace.getKey() + " " + entry.getKey(), entry.getValue());
            }
        }
        return values;
    }

    @Override
    public void failed(IOException cause) {
        if (cause instanceof ErrorReply reply && reply.isFromService()) {
            askOneByOne();
        } else {
            settle(cause);
        }
    }

    @Override
    boolean apply(Message signal) {
        List<Object> body = signal.body();
        if (!signal.member().equals("SettingChanged")
                || !signal.signature().equals("ssv")
                || !NAMESPACES.contains(body.get(0))) {
            return false;
        }
        put(body.get(0) + " " + body.get(1), body.get(2));
        return true;
    }

    private void askOneByOne() {
        count(1);
        for (int i = 0; i < wanted.size(); i++) {
            for (String key : KEYS.get(i).split(" ", -1)) {
                new Question(NAMESPACES.get(i), key, "ReadOne").send();
            }
        }
        answered();
    }

    private void answered() {
        if (count(-1) == 0) {
            IOException failure;
            synchronized (this) {
                failure = lastFailure;
                lastFailure = null;
            }
            settle(failure);
        }
    }

    private synchronized int count(int change) {
        unanswered += change;
        return unanswered;
    }

    static Message method(String name) {
        return Message.call(BUS_NAME, "/org/freedesktop/portal/desktop", SETTINGS, name);
    }

    /** Asks for one value with {@code ReadOne}, and then with the older {@code Read}. */
    private final class Question implements Connection.ReplyHandler {
        private final String namespace;
        private final String key;
        private final String method;

        Question(String namespace, String key, String method) {
            this.namespace = namespace;
            this.key = key;
            this.method = method;
        }

        void send() {
            count(1);
            call(method(method).with("ss", namespace, key), this);
        }

        @Override
        public void replied(Message reply) {
            if (reply.body().size() == 1) {
                put(namespace + " " + key, reply.body().get(0));
            }
            answered();
        }

        @Override
        public void failed(IOException cause) {
            boolean unset = cause instanceof ErrorReply reply && reply.name().endsWith(".NotFound");
            if (!unset && method.equals("ReadOne")) {
                new Question(namespace, key, "Read").send();
            } else if (!unset) {
                synchronized (PortalMirror.this) {
                    lastFailure = cause;
                }
            }
            answered();
        }
    }
}
