package dev.livery.icons.internal.sets;

import dev.livery.theme.spi.IconRole;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What the built-in sets call one role: a row of {@code roles.txt}. */
public record RoleNames(String material, String lucide, List<String> freedesktop) {
    private static final Map<IconRole, RoleNames> TABLE = read();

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

    private static Map<IconRole, RoleNames> read() {
        Map<IconRole, RoleNames> table = new EnumMap<>(IconRole.class);
        String text = new String(Resources.read("roles.txt").orElseThrow(), StandardCharsets.UTF_8);
        for (String line : text.lines().toList()) {
            if (!line.startsWith("#")) {
                List<String> cells = List.of(line.split(" +", -1));
                table.put(
                        IconRole.named(cells.get(0)).orElseThrow(),
                        new RoleNames(cells.get(1), cells.get(2), cells.subList(3, cells.size())));
            }
        }
        return table;
    }
}
