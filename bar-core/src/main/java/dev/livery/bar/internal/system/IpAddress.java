package dev.livery.bar.internal.system;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** An address of a network interface, with the length of its network's prefix. */
record IpAddress(String text, int prefix, boolean isIpv6) {
    private static final int GET_ADDRESSES = 22;
    private static final int FIXED_BYTES = 8;
    private static final int PEER = 1;
    private static final int LOCAL = 2;
    private static final int LINK_SCOPE = 253;
    /** Found to be another's, deprecated, or still being checked. */
    private static final int UNUSABLE = 0x08 | 0x20 | 0x40;

    /**
     * Returns an interface's usable addresses, the primary one first, without those that reach no further than the link.
     * Java's own list tells none of this.
     */
    static List<IpAddress> of(int index) throws IOException {
        List<IpAddress> addresses = new ArrayList<>();
        for (ByteBuffer entry : Netlink.ask(Netlink.ROUTE, GET_ADDRESSES, Netlink.ALL, new byte[FIXED_BYTES])) {
            Map<Integer, ByteBuffer> attributes = Netlink.attributes(entry, FIXED_BYTES);
            // Only on a point-to-point link do the two differ.
            ByteBuffer own = attributes.get(attributes.containsKey(LOCAL) ? LOCAL : PEER);
            if (own != null
                    && (own.limit() == 4 || own.limit() == 16)
                    && entry.getInt(4) == index
                    && (entry.get(2) & UNUSABLE) == 0
                    && Byte.toUnsignedInt(entry.get(3)) != LINK_SCOPE) {
                addresses.add(
                        new IpAddress(spell(Netlink.bytes(own)), Byte.toUnsignedInt(entry.get(1)), own.limit() == 16));
            }
        }
        return addresses;
    }

    /** Spells four bytes with dots, and sixteen in the short form of RFC 5952, which Java does not. */
    static String spell(byte[] address) {
        if (address.length == 4) {
            StringJoiner dotted = new StringJoiner(".");
            for (byte part : address) {
                dotted.add(Integer.toString(Byte.toUnsignedInt(part)));
            }
            return dotted.toString();
        }
        List<String> groups = new ArrayList<>();
        int longest = 0;
        int end = 0;
        int zeros = 0;
        for (ByteBuffer rest = ByteBuffer.wrap(address); rest.hasRemaining(); ) {
            int group = Short.toUnsignedInt(rest.getShort());
            groups.add(Integer.toHexString(group));
            zeros = group == 0 ? zeros + 1 : 0;
            if (zeros > longest) {
                longest = zeros;
                end = groups.size();
            }
        }
        return longest < 2
                ? String.join(":", groups)
                : String.join(":", groups.subList(0, end - longest)) + "::"
                        + String.join(":", groups.subList(end, groups.size()));
    }

    String netmask() {
        byte[] mask = new byte[isIpv6 ? 16 : 4];
        for (int i = 0; i < mask.length; i++) {
            mask[i] = (byte) (0xff00 >> Math.clamp(prefix - 8L * i, 0, 8));
        }
        return spell(mask);
    }
}
