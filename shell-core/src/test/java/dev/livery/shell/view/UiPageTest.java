package dev.livery.shell.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class UiPageTest {
    @Test
    void thePageUsesEveryMethodOfUi() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("livery.root"), "docs", "ui.md"));

        assertThat(Ui.class.getDeclaredMethods())
                .filteredOn(method -> Modifier.isPublic(method.getModifiers()))
                .isNotEmpty()
                .allSatisfy(method -> assertThat(page).contains("Ui." + method.getName() + "("));
    }
}
