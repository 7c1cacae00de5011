package dev.livery.theme.linux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Fuzz;
import dev.livery.theme.Rgba;
import dev.livery.theme.linux.store.Session;
import dev.livery.theme.linux.store.Setting;
import dev.livery.theme.spi.ReadRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ColorsTest {
    @Test
    @Tag("fuzz")
    void aDamagedQtColourIsReadOrReported() {
        List<String> valid = List.of("61,174,233", "61, 174, 233, 128", "#abc", "#3daee9", "#803daee9");
        Fuzz.rounds(3000).texts(valid, text -> {
            List<String> diagnostics = new ArrayList<>();
            Session session = new Session(ReadRequest.of(Map.of(), diagnostics::add));
            Rgba color = Colors.qt(new Setting(text, "key", session));

            assertThat(diagnostics).hasSize(color != null || text.isEmpty() ? 0 : 1);
            assertThat(color != null || !valid.contains(text)).isTrue();
        });
    }
}
