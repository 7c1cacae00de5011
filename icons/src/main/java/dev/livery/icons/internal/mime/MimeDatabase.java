package dev.livery.icons.internal.mime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** The user's and the system's MIME caches together. With none, it answers from {@link JdkTypes}. It is immutable. */
public final class MimeDatabase {
    public static final String DIRECTORY = "inode/directory";
    static final String TEXT = "text/plain";
    static final String UNKNOWN = "application/octet-stream";

    /** From this priority the content counts for more than a name that has several meanings. */
    private static final int DECISIVE_PRIORITY = 80;

    private static final int TEXT_PROBE_BYTES = 128;

    private final List<MimeCache> caches;
    private final NameMatcher names;
    private final Map<String, String> spellings = new HashMap<>();

    /** Takes the strongest cache first. */
    MimeDatabase(List<MimeCache> caches) {
        this.caches = List.copyOf(caches);
        this.names = new NameMatcher(this.caches);
        caches.forEach(cache -> cache.types.forEach(type -> spellings.putIfAbsent(lowerCase(type), type)));
    }

    /** Returns the name that the database uses for a type, which may be given in any case or by an alias. */
    public String canonical(String type) {
        String spelt = caches.stream().anyMatch(cache -> cache.types.contains(type))
                ? type
                : spellings.getOrDefault(lowerCase(type), lowerCase(type));
        return first(cache -> cache.aliases, spelt).orElse(spelt);
    }

    /**
     * Returns the type of a file.
     *
     * @param content gives its first bytes, or none if they are unknown; it is asked only if the name does not decide
     */
    public String guess(String fileName, Supplier<byte[]> content) {
        List<String> named = caches.isEmpty() ? JdkTypes.ofName(fileName) : names.types(fileName);
        if (named.size() == 1) {
            return named.get(0);
        }
        byte[] head = content.get();
        Optional<Magic> magic = magic(head);
        String sniffed = magic.map(Magic::type).orElseGet(() -> withoutMagic(head));
        // A file must not pass for a launcher unless its name says so.
        String type = sniffed.equals("application/x-desktop") ? TEXT : sniffed;
        if (named.isEmpty() || magic.map(Magic::priority).orElse(0) >= DECISIVE_PRIORITY) {
            return type;
        }
        return named.stream().filter(name -> isA(name, type)).findFirst().orElse(named.get(0));
    }

    /** Tells whether one canonical type is another, or derives from it. The other may be such as {@code image/*}. */
    public boolean isA(String type, String other) {
        for (String ancestor : lineage(type)) {
            if (ancestor.equals(other)
                    || other.equals(media(ancestor) + "/*")
                    || (other.equals(TEXT) && ancestor.startsWith("text/"))
                    || (other.equals(UNKNOWN) && !ancestor.startsWith("inode/"))) {
                return true;
            }
        }
        return false;
    }

    /** Returns a type and then all that it derives from, the nearest first. */
    public List<String> lineage(String type) {
        List<String> lineage = new ArrayList<>(List.of(type));
        for (int i = 0; i < lineage.size(); i++) {
            for (MimeCache cache : caches) {
                for (String stated : cache.parents.getOrDefault(lineage.get(i), List.of())) {
                    String parent = canonical(stated);
                    if (!lineage.contains(parent)) {
                        lineage.add(parent);
                    }
                }
            }
        }
        return lineage;
    }

    /** Returns the icon that the database names for a type, the one named after it, and that of its family. */
    public List<String> iconNames(String type) {
        Set<String> icons = new LinkedHashSet<>();
        first(cache -> cache.icons, type).ifPresent(icons::add);
        icons.add(type.replace('/', '-'));
        Optional<String> generic =
                caches.isEmpty() ? JdkTypes.genericIcon(type) : first(cache -> cache.genericIcons, type);
        icons.add(generic.orElse(media(type) + "-x-generic"));
        return List.copyOf(icons);
    }

    private Optional<Magic> magic(byte[] head) {
        Magic best = null;
        for (MimeCache cache : caches) {
            for (Magic magic : cache.magic) {
                if (magic.priority() > (best == null ? 0 : best.priority()) && magic.matches(head)) {
                    best = magic;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private String withoutMagic(byte[] head) {
        Optional<String> known = caches.isEmpty() ? JdkTypes.ofContent(head) : Optional.empty();
        return known.orElse(head.length > 0 && isText(head) ? TEXT : UNKNOWN);
    }

    /** Text starts with no control characters but tabs and line ends, or has only those of a printed page. */
    private static boolean isText(byte[] head) {
        boolean plainStart = true;
        boolean printable = true;
        for (int i = 0; i < head.length; i++) {
            int c = Byte.toUnsignedInt(head[i]);
            if (c < ' ' && c != '\t' && c != '\n' && c != '\r') {
                plainStart &= i >= TEXT_PROBE_BYTES;
                printable &= c == '\f' || c == '\b';
            }
            printable &= c != 0x7f;
        }
        return plainStart || printable;
    }

    private Optional<String> first(Function<MimeCache, Map<String, String>> list, String key) {
        return caches.stream()
                .flatMap(cache -> Optional.ofNullable(list.apply(cache).get(key)).stream())
                .findFirst();
    }

    private static String media(String type) {
        return type.substring(0, Math.max(0, type.indexOf('/')));
    }

    private static String lowerCase(String type) {
        return type.toLowerCase(Locale.ROOT);
    }
}
