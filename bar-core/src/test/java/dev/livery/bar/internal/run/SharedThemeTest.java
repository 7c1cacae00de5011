package dev.livery.bar.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class SharedThemeTest {
    private final ResolvedTheme light = Theme.preset("adwaita").resolve(ColorMode.LIGHT);
    private final ResolvedTheme dark = Theme.preset("adwaita").resolve(ColorMode.DARK);
    private final List<Consumer<ResolvedTheme>> followers = new ArrayList<>();

    @Test
    void aChangeWhileTheToolkitStartsReachesIt() {
        SharedTheme shared = new SharedTheme(new ThemeSource() {
            @Override
            public ResolvedTheme current() {
                return light;
            }

            @Override
            public Subscription onChange(Consumer<ResolvedTheme> listener) {
                followers.add(listener);
                return () -> followers.remove(listener);
            }
        });
        List<ResolvedTheme> lua = new ArrayList<>();
        List<ResolvedTheme> toolkit = new ArrayList<>(List.of(shared.current()));

        try (Subscription _ = shared.onChange(lua::add)) {
            followers.getFirst().accept(dark);
            shared.onChange(toolkit::add).close();
        }

        assertThat(lua).containsExactly(dark);
        assertThat(toolkit).containsExactly(light, dark);
        assertThat(followers).isEmpty();
    }
}
