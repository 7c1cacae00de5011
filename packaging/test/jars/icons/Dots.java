package org.example.icons;

import dev.livery.theme.spi.IconData;
import dev.livery.theme.spi.IconRequest;
import dev.livery.theme.spi.IconRole;
import dev.livery.theme.spi.IconSet;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

public final class Dots implements IconSet {
    @Override
    public String name() {
        return "dots";
    }

    @Override
    public Optional<IconData> icon(IconRole role, IconRequest request) {
        return Optional.empty();
    }

    @Override
    public Optional<IconData> named(String name, IconRequest request) {
        String svg = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'><circle cx='1' cy='1' r='1'/></svg>";
        return Optional.of(IconData.svg(svg.getBytes(StandardCharsets.UTF_8), true));
    }
}
