package dev.livery.icons;

import dev.livery.icons.internal.mime.MimeDatabase;
import dev.livery.icons.internal.sets.BundledSet;
import dev.livery.icons.internal.sets.Failures;
import dev.livery.icons.internal.sets.RoleNames;
import dev.livery.icons.internal.sets.SymbolicName;
import dev.livery.theme.spi.AnimatedIcon;
import dev.livery.theme.spi.IconData;
import dev.livery.theme.spi.IconRequest;
import dev.livery.theme.spi.IconRole;
import dev.livery.theme.spi.IconSet;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Asks the sets in the order that {@link Icons} documents. A set that throws is passed over. */
final class Fallback {
    static final String FREEDESKTOP = "freedesktop";
    private static final int MAX_NAME_LENGTH = 255;
    private static final List<String> PLAIN_FILE = List.of("application-x-generic", "unknown", "text-x-generic");

    private final Map<String, List<IconSet>> sets;
    private final String desktop;

    Fallback(Map<String, List<IconSet>> sets, String desktop) {
        this.sets = new TreeMap<>(sets);
        this.desktop = desktop;
    }

    List<String> names() {
        return List.copyOf(sets.keySet());
    }

    Optional<IconData> find(IconRole role, IconRequest request) {
        return first(themesThen(request, BundledSet.MATERIAL), role.toString(), set -> set.icon(role, request));
    }

    Optional<IconData> find(CustomRole role, IconRequest request) {
        Set<String> order = themesThen(request, BundledSet.MATERIAL, BundledSet.LUCIDE, FREEDESKTOP);
        order.addAll(sets.keySet());
        for (String set : order) {
            Optional<IconData> icon = role.artwork(set).or(() -> nativeIcon(role, set, request));
            if (icon.isPresent()) {
                return icon;
            }
        }
        return Optional.empty();
    }

    Optional<IconData> find(String name, IconRequest request) {
        return named(themesThen(request), name, request)
                .or(() -> RoleNames.roleCalled(name).flatMap(role -> find(role, request)))
                .or(() -> named(List.of(FREEDESKTOP, BundledSet.MATERIAL, BundledSet.LUCIDE), name, request));
    }

    Optional<IconData> find(FileType type, IconRequest request) {
        boolean folder = type.isA(MimeDatabase.DIRECTORY);
        return first(
                themesThen(request, BundledSet.MATERIAL),
                type.mimeType(),
                set -> firstNamed(set, type.iconNames(), request)
                        .or(() -> firstNamed(set, type.inheritedIconNames(), request))
                        .or(() -> firstNamed(set, folder ? List.of() : PLAIN_FILE, request))
                        .or(() -> set.icon(folder ? IconRole.FOLDER_CLOSED : IconRole.FILE_GENERIC, request)));
    }

    private static Optional<IconData> firstNamed(IconSet set, List<String> wanted, IconRequest request) {
        List<String> names = wanted.stream().filter(Fallback::isName).toList();
        return set instanceof FreedesktopSet iconTheme
                ? iconTheme.firstNamed(names, request)
                : names.stream()
                        .flatMap(name -> set.named(name, request).stream())
                        .findFirst();
    }

    Optional<AnimatedIcon> loadingIndicator(IconRequest request) {
        Optional<AnimatedIcon> indicator = first(
                themesThen(request, BundledSet.MATERIAL),
                "the loading indicator",
                set -> set.loadingIndicator(request));
        return request.theme().accessibility().reduceMotion() ? indicator.map(Fallback::halted) : indicator;
    }

    private static AnimatedIcon halted(AnimatedIcon animation) {
        return new AnimatedIcon.Frames(List.of(animation.still()), Duration.ofSeconds(1));
    }

    private Optional<IconData> nativeIcon(CustomRole role, String set, IconRequest request) {
        // Custom roles sit in toolbars beside the standard ones, which are symbolic there.
        return role.iconName(set, desktop)
                .map(name -> set.equals(FREEDESKTOP) ? SymbolicName.of(name) : name)
                .flatMap(name -> named(List.of(set), name, request));
    }

    private Optional<IconData> named(Collection<String> order, String name, IconRequest request) {
        return isName(name) ? first(order, name, set -> set.named(name, request)) : Optional.empty();
    }

    private static boolean isName(String name) {
        return !name.isEmpty()
                && name.length() <= MAX_NAME_LENGTH
                && !name.contains("..")
                && name.chars().noneMatch(c -> c == '/' || c == '\\' || Character.isISOControl(c));
    }

    private static Set<String> themesThen(IconRequest request, String... others) {
        Set<String> order = new LinkedHashSet<>();
        order.add(request.theme().iconSet());
        Collections.addAll(order, others);
        return order;
    }

    private <T> Optional<T> first(Collection<String> order, String wanted, Function<IconSet, Optional<T>> question) {
        for (String name : order) {
            for (IconSet set : sets.getOrDefault(name, List.of())) {
                try {
                    Optional<T> answer = question.apply(set);
                    if (answer.isPresent()) {
                        return answer;
                    }
                } catch (RuntimeException | LinkageError e) {
                    Failures.report("the icon set " + name + " failed on " + wanted, e);
                }
            }
        }
        return Optional.empty();
    }
}
