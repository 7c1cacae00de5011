package dev.livery.theme.linux.bus;

import dev.livery.dbus.Connection;
import dev.livery.dbus.Message;
import java.io.IOException;
import java.util.List;

/** KDE's global settings, as its portal publishes them for sandboxes. Keys are as in {@link PortalMirror}. */
final class KdePortalMirror extends Mirror implements Connection.ReplyHandler {
    KdePortalMirror() {
        super(PortalMirror.BUS_NAME, PortalMirror.SETTINGS);
    }

    @Override
    void ask() {
        call(PortalMirror.method("ReadAll").with("as", List.of(BusSettings.KDE_NAMESPACE + "*")), this);
    }

    @Override
    public void replied(Message reply) {
        if (reply.signature().equals(PortalMirror.ALL_VALUES)) {
            replace(PortalMirror.valuesOf(reply));
        }
        settle(null);
    }

    @Override
    public void failed(IOException cause) {
        settle(cause);
    }

    /** For a whole new palette the portal signals only the scheme's name, so any signal means asking again. */
    @Override
    boolean apply(Message signal) {
        if (signal.member().equals("SettingChanged")) {
            ask();
        }
        return false;
    }
}
