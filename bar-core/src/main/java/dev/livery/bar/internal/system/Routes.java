package dev.livery.bar.internal.system;

import dev.livery.bar.spi.ProviderContext;
import java.io.IOException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The kernel's default routes. IPv4's come before IPv6's. */
final class Routes {
    private static final int UP = 1;
    private static final int REJECTS = 0x200;

    private final KernelFile ipv4;
    private final KernelFile ipv6;
    private boolean needsIpv6;

    Routes(SystemFiles files, ProviderContext context) {
        ipv4 = files.sampled("proc/net/route", SystemFiles.MAX_BYTES, context);
        ipv6 = files.sampled("proc/net/ipv6_route", SystemFiles.MAX_BYTES, context);
    }

    /** Returns whether an answer that was given since the last change may be another now. */
    boolean changed() {
        boolean changed = reread(ipv4) || (needsIpv6 && reread(ipv6));
        needsIpv6 &= !changed;
        return changed;
    }

    /** Reads both tables anew. */
    void reread() {
        needsIpv6 = true;
        reread(ipv4);
        reread(ipv6);
    }

    /** Returns the interface of the cheapest default route among those wanted. */
    Optional<String> preferred(Predicate<String> wanted) {
        return byIpv4(wanted).map(route -> route.get(0)).or(() -> byIpv6(wanted).map(route -> route.get(9)));
    }

    /** Returns the router of an interface's default route, or empty. */
    String gateway(String name, boolean isIpv6) {
        Optional<byte[]> router = isIpv6
                ? byIpv6(name::equals).map(route -> HexFormat.of().parseHex(route.get(4)))
                : byIpv4(name::equals)
                        .map(route -> Netlink.buffer(new byte[4])
                                .putInt(HexFormat.fromHexDigits(route.get(2)))
                                .array());
        return router.map(IpAddress::spell)
                .filter(text -> !text.equals("::") && !text.equals("0.0.0.0"))
                .orElse("");
    }

    private Optional<List<String>> byIpv4(Predicate<String> wanted) {
        return cheapest(
                ipv4,
                words -> words.size() > 7
                        && words.get(1).equals("00000000")
                        && words.get(7).equals("00000000")
                        && wanted.test(words.get(0)),
                3,
                6);
    }

    private Optional<List<String>> byIpv6(Predicate<String> wanted) {
        if (!needsIpv6) {
            needsIpv6 = true;
            reread(ipv6);
        }
        return cheapest(
                ipv6, words -> words.size() > 9 && words.get(1).equals("00") && wanted.test(words.get(9)), 8, 5);
    }

    /** A kernel may be built without either table. */
    private static boolean reread(KernelFile table) {
        try {
            return table.reread();
        } catch (IOException _) {
            return false;
        }
    }

    /** Takes the columns of the flags and the metric. A decimal metric keeps its order when read as hexadecimal. */
    private static Optional<List<String>> cheapest(
            KernelFile table, Predicate<List<String>> isDefault, int flags, int metric) {
        try {
            return table.text()
                    .lines()
                    .map(SystemFiles::words)
                    .filter(isDefault)
                    .filter(words -> (Long.parseLong(words.get(flags), 16) & (UP | REJECTS)) == UP)
                    .min(Comparator.comparingLong(words -> Long.parseLong(words.get(metric), 16)));
        } catch (NumberFormatException _) {
            return Optional.empty();
        }
    }
}
