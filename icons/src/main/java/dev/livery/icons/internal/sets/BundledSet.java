package dev.livery.icons.internal.sets;

import dev.livery.theme.spi.AnimatedIcon;
import dev.livery.theme.spi.IconData;
import dev.livery.theme.spi.IconRequest;
import dev.livery.theme.spi.IconRole;
import dev.livery.theme.spi.IconSet;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A set whose SVG files, one for each role and each kind of file, are in this jar. */
public final class BundledSet implements IconSet {
    public static final String MATERIAL = "material";
    public static final String LUCIDE = "lucide";

    private final String setName;
    private final Function<RoleNames, String> column;
    private final Map<String, IconData> loaded = new ConcurrentHashMap<>();

    private BundledSet(String setName, Function<RoleNames, String> column) {
        this.setName = setName;
        this.column = column;
    }

    static BundledSet material() {
        return new BundledSet(MATERIAL, RoleNames::material);
    }

    static BundledSet lucide() {
        return new BundledSet(LUCIDE, RoleNames::lucide);
    }

    @Override
    public String name() {
        return setName;
    }

    @Override
    public Optional<IconData> icon(IconRole role, IconRequest request) {
        return named(column.apply(RoleNames.of(role)), request);
    }

    @Override
    public Optional<IconData> named(String name, IconRequest request) {
        String own = RoleNames.ofFreedesktop(name).map(column).orElse(name);
        return Optional.ofNullable(loaded.computeIfAbsent(own, this::read));
    }

    @Override
    public Optional<AnimatedIcon> loadingIndicator(IconRequest request) {
        return icon(IconRole.STATUS_BUSY, request).map(icon -> new AnimatedIcon.Spin(icon, SpriteSheet.TURN));
    }

    private @Nullable IconData read(String name) {
        return Resources.read(setName + "/" + name + ".svg")
                .map(svg -> IconData.svg(svg, true))
                .orElse(null);
    }
}
