package dev.livery.bar.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** The network that a radio has joined, asked as {@code iw} asks. The numbers are those of {@code linux/nl80211.h}. */
final class Nl80211 {
    private static final int CONTROLLER = 0x10;
    private static final int GET_FAMILY = 3;
    private static final int FAMILY_ID = 1;
    private static final int FAMILY_NAME = 2;
    private static final int GENERIC_HEADER = 4;

    private static final int GET_INTERFACE = 5;
    private static final int GET_STATION = 17;
    private static final int IFINDEX = 3;
    private static final int MAC = 6;
    private static final int STATION_INFO = 21;
    private static final int FREQUENCY = 38;
    private static final int SSID = 52;
    private static final int MLO_LINKS = 312;
    private static final int SIGNAL = 7;
    private static final int SIGNAL_AVERAGE = 13;

    private static final ByteBuffer MISSING = ByteBuffer.allocate(0);

    private Nl80211() {}

    /** Returns the signals that are known of an interface. It fails if the kernel or the driver lacks nl80211. */
    static Map<String, String> ask(int index) throws IOException {
        int family = family("nl80211");
        byte[] which = Netlink.buffer(new byte[4]).putInt(index).array();
        return describe(
                first(Netlink.ask(
                        Netlink.GENERIC, family, Netlink.ONE, Netlink.command(GET_INTERFACE, IFINDEX, which))),
                first(Netlink.ask(Netlink.GENERIC, family, Netlink.ALL, Netlink.command(GET_STATION, IFINDEX, which))));
    }

    /** Returns the number that the kernel has given a generic family. */
    static int family(String name) throws IOException {
        byte[] request = Netlink.command(GET_FAMILY, FAMILY_NAME, (name + "\0").getBytes(UTF_8));
        ByteBuffer answer = first(Netlink.ask(Netlink.GENERIC, CONTROLLER, Netlink.ONE, request));
        ByteBuffer id = Netlink.attributes(answer, GENERIC_HEADER).getOrDefault(FAMILY_ID, MISSING);
        if (id.limit() != 2) {
            throw new IOException("the kernel gives " + name + " no number");
        }
        return Short.toUnsignedInt(id.getShort(0));
    }

    /** Takes the answers about the interface and about the station that it talks to, which is the access point. */
    static Map<String, String> describe(ByteBuffer radio, ByteBuffer station) {
        Map<Integer, ByteBuffer> own = Netlink.attributes(radio, GENERIC_HEADER);
        Map<Integer, ByteBuffer> peer = Netlink.attributes(station, GENERIC_HEADER);
        Map<String, String> values = new HashMap<>();
        values.put("ssid", new String(Netlink.bytes(own.getOrDefault(SSID, MISSING)), UTF_8));
        values.put("wifi_bssid", HexFormat.ofDelimiter(":").formatHex(Netlink.bytes(peer.getOrDefault(MAC, MISSING))));
        int frequency = frequency(own);
        // A Wi-Fi 7 connection has a frequency for each of its links, and none of its own.
        for (ByteBuffer link : nested(own, MLO_LINKS).values()) {
            frequency = Math.max(frequency, frequency(Netlink.attributes(link, 0)));
        }
        values.put("wifi_frequency_mhz", frequency > 0 && !peer.isEmpty() ? Integer.toString(frequency) : "");
        Map<Integer, ByteBuffer> info = nested(peer, STATION_INFO);
        // The average keeps the icon from flickering, but some drivers leave it out or at zero.
        for (int kind : List.of(SIGNAL, SIGNAL_AVERAGE)) {
            ByteBuffer level = info.getOrDefault(kind, MISSING);
            if (level.limit() == 1 && level.get(0) < 0) {
                values.put("wifi_signal_dbm", Integer.toString(level.get(0)));
                values.put("wifi_strength_percent", Wifi.percent(level.get(0) - Wifi.MIN_DBM));
            }
        }
        return values;
    }

    private static int frequency(Map<Integer, ByteBuffer> attributes) {
        ByteBuffer megahertz = attributes.getOrDefault(FREQUENCY, MISSING);
        return megahertz.limit() == 4 ? megahertz.getInt(0) : 0;
    }

    private static Map<Integer, ByteBuffer> nested(Map<Integer, ByteBuffer> attributes, int type) {
        return Netlink.attributes(attributes.getOrDefault(type, MISSING), 0);
    }

    private static ByteBuffer first(List<ByteBuffer> answers) {
        return answers.isEmpty() ? MISSING : answers.getFirst();
    }
}
