package dev.livery.icons.internal.sets;

import dev.livery.theme.spi.IconRole;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** What the built-in sets call one icon: a row of {@code roles.txt} or {@code names.txt}. */
public record RoleNames(String material, String lucide, List<String> freedesktop) {
    private static final Map<IconRole, RoleNames> TABLE =
            read("roles.txt", role -> IconRole.named(role).orElseThrow());
    private static final Map<String, RoleNames> WITHOUT_ROLE = read("names.txt", name -> name);

    public static RoleNames of(IconRole role) {
        return Objects.requireNonNull(TABLE.get(role), role.toString());
    }

    /** Returns the role that has this name, or has it as its first freedesktop name. */
    public static Optional<IconRole> roleCalled(String name) {
        String regular = SymbolicName.regular(name);
        return IconRole.named(name)
                .or(() -> TABLE.keySet().stream()
                        .filter(role -> of(role).freedesktop().get(0).equals(regular))
                        .findFirst());
    }

    /** Returns the row of an icon that has a freedesktop name but no role. */
    static Optional<RoleNames> ofFreedesktop(String name) {
        return Optional.ofNullable(WITHOUT_ROLE.get(SymbolicName.regular(name)));
    }

    private static <K> Map<K, RoleNames> read(String file, Function<String, K> key) {
        Map<K, RoleNames> table = new LinkedHashMap<>();
        String text = new String(Resources.read(file).orElseThrow(), StandardCharsets.UTF_8);
        for (String line : text.lines().toList()) {
            if (!line.startsWith("#")) {
                List<String> cells = List.of(line.split(" +", -1));
                table.put(
                        key.apply(cells.get(0)),
                        new RoleNames(cells.get(1), cells.get(2), cells.subList(3, cells.size())));
            }
        }
        return table;
    }
}
