package dev.livery.shell.internal.document;

import dev.livery.shell.internal.file.Globs;
import dev.livery.shell.internal.file.PathText;
import dev.livery.shell.internal.frontend.Host;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The registered views of files, and which of them claim a file. */
final class Kinds {
    /** Any glob but a lone star counts for more than any MIME type. */
    private static final int BY_NAME = 1 << 20;

    private final Supplier<Host> host;
    private final Map<String, Kind<?>> byId = new LinkedHashMap<>();

    Kinds(Supplier<Host> host) {
        this.host = host;
    }

    void add(Kind<?> kind) {
        byId.put(kind.id(), kind);
    }

    boolean remove(Kind<?> kind) {
        return byId.remove(kind.id(), kind);
    }

    boolean isEmpty() {
        return byId.isEmpty();
    }

    @Nullable
    Kind<?> get(String id) {
        return byId.get(id);
    }

    Optional<Kind<?>> firstOf(Format<?> format) {
        return byId.values().stream()
                .filter(kind -> kind.format().equals(format))
                .findFirst();
    }

    boolean isOnlyOneOfItsFormat(Kind<?> kind) {
        return byId.values().stream()
                .allMatch(other -> other.equals(kind) == other.format().equals(kind.format()));
    }

    /**
     * Returns the views of a file, the one that opens it first. Of two that fit as well, that is the earlier.
     *
     * @param types what the {@link #typeFinder} gave
     */
    List<Kind<?>> claiming(Path file, Set<String> types) {
        String name = PathText.title(file);
        Map<Kind<?>, Integer> strengths = new LinkedHashMap<>();
        for (Kind<?> kind : byId.values()) {
            int byName = Globs.strength(kind.type().globs(), name);
            int strength = byName > 0 ? BY_NAME + byName : Math.max(byName, strength(kind, types));
            if (strength != Globs.NONE) {
                strengths.put(kind, strength);
            }
        }
        List<Kind<?>> kinds = new ArrayList<>(strengths.keySet());
        kinds.sort(Comparator.comparing((Kind<?> kind) -> kind.type().isOnlyOnRequest())
                .thenComparing(kind -> -strengths.getOrDefault(kind, 0)));
        return kinds;
    }

    /** The more of the file's other claimed types a type derives from, the more closely it describes the file. */
    private int strength(Kind<?> kind, Set<String> types) {
        return kind.type().mimeTypes().stream()
                .filter(types::contains)
                .mapToInt(own -> 1
                        + (int) types.stream()
                                .filter(other -> host.get().isSubtype(own, other))
                                .count())
                .max()
                .orElse(Globs.NONE);
    }

    /**
     * Returns what finds, on any thread, the MIME types of a file that views claim. It reads the file and the database
     * only if some view asks for types.
     */
    Function<Path, Set<String>> typeFinder() {
        Set<String> claimed = new HashSet<>();
        byId.values().forEach(kind -> claimed.addAll(kind.type().mimeTypes()));
        Host running = host.get();
        return file -> {
            String actual = claimed.isEmpty() ? "" : running.mimeType(file);
            return claimed.stream()
                    .filter(type -> running.isSubtype(actual, type))
                    .collect(Collectors.toSet());
        };
    }
}
