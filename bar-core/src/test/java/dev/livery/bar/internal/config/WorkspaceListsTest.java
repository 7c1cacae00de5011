package dev.livery.bar.internal.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WorkspaceListsTest {
    private final List<String> faults = new ArrayList<>();

    private static LuaTable table(Map<String, Object> fields, Object... items) {
        return new LuaTable(List.of(items), fields, "", 0);
    }

    @Test
    void aCountAListAndATableByOutputAreRead() {
        assertThat(WorkspaceLists.read(2.0, faults::add)).isEqualTo(Map.of("*", List.of("1", "2")));
        assertThat(WorkspaceLists.read(table(Map.of("DP-1", 1.0), 7.0, false, "mail"), faults::add))
                .isEqualTo(Map.of("*", List.of("7", "mail"), "DP-1", List.of("1")));
        assertThat(faults).isEmpty();
    }

    @Test
    void whatDoesNotFitIsReportedAndLeftOut() {
        assertThat(WorkspaceLists.read(1e9, faults::add)).isNull();
        assertThat(WorkspaceLists.read(table(Map.of(), 1.0, true), faults::add)).isEqualTo(Map.of("*", List.of("1")));
        assertThat(faults)
                .containsExactly(
                        "must be a count up to 32, or a list of up to 96 numbers and names, not 1000000000",
                        "must list numbers and names, not true");
    }
}
