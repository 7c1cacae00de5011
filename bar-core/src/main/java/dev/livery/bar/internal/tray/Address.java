package dev.livery.bar.internal.tray;

import dev.livery.dbus.Message;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where an item or a menu is on the bus. Both parts are checked, since a bus disconnects whoever sends a malformed one. */
record Address(String service, String path) {
    /** What the specification's names begin with, in the order of their use. */
    static final List<String> PREFIXES = List.of("org.kde.", "org.freedesktop.", "org.ayatana.");

    static final String USUAL_PATH = "/StatusNotifierItem";
    private static final int MAX_LENGTH = 255;
    private static final Pattern NAME =
            Pattern.compile(":[\\w-]+(\\.[\\w-]+)+|[A-Za-z_-][\\w-]*(\\.[A-Za-z_-][\\w-]*)+");
    private static final Pattern PATH = Pattern.compile("/|(/\\w+)+");

    /** Reads a bus name, a path on the sender, or both joined, which GNOME's watcher does with an at sign. */
    static Optional<Address> parse(String text, String sender) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            return of(text, USUAL_PATH);
        }
        return of(
                slash == 0 ? sender : text.substring(0, text.charAt(slash - 1) == '@' ? slash - 1 : slash),
                text.substring(slash));
    }

    static Optional<Address> of(String service, String path) {
        boolean valid = service.length() <= MAX_LENGTH
                && path.length() <= MAX_LENGTH
                && NAME.matcher(service).matches()
                && PATH.matcher(path).matches();
        boolean reserved = path.startsWith("/org/freedesktop/DBus/Local");
        return valid && !reserved ? Optional.of(new Address(service, path)) : Optional.empty();
    }

    Message call(String interfaceName, String member) {
        return Message.call(service, path, interfaceName, member).withoutAutoStart();
    }

    @Override
    public String toString() {
        return service + path;
    }
}
