package dev.livery.shell.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadOrderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            >=1.2 <2    | 1.10.0      | true
            >= 1.2, < 2 | 2.0.0       | false
            <2          | 2.0.0-beta  | false
            ^1.2        | 1.1.9       | false
            ^0.3        | 0.4.0       | false
            =1.2        | v1.2.0+b7   | true
            >1.0.0-rc.9 | 1.0.0-rc.10 | true
            >=1.0       | 1.0.0-rc.1  | false
            *           | 0.0.1       | true
            """)
    void rangesAdmit(String range, String version, boolean admitted) {
        assertThat(VersionRange.parse(range).admits(Version.parse(version))).isEqualTo(admitted);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1.2", "~1", ">=1 || <2", ">=x", ">=1 <"})
    void anUnclearRangeIsRefused(String range) {
        assertThatThrownBy(() -> VersionRange.parse(range)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aDescriptorIsReadAsPeopleSaveItAndAMisspelledKeyIsNamed() {
        Descriptor descriptor = Descriptor.parse(
                "\uFEFF// mine\r\n{\"ID\": \" a \", \"Version\": \"1\", \"api\": 1, \"main\": \"a.A\", \"require\": {},}\r\n");
        assertThat(descriptor.id()).isEqualTo("a");
        assertThat(descriptor.warnings()).singleElement().asString().contains("the nearest is requires");
    }

    @Test
    void inAnyGraphOnlyRequiredCyclesAreRefusedAndWhatIsRequiredComesFirst() {
        Random random = new Random(7);
        for (int round = 0; round < 2000; round++) {
            int size = 1 + random.nextInt(7);
            boolean[][] reaches = new boolean[size][size];
            List<PluginCandidate> all = new ArrayList<>();
            for (int from = 0; from < size; from++) {
                List<Descriptor.Dependency> dependencies = new ArrayList<>();
                for (int to = 0; to < size; to++) {
                    if (random.nextInt(4) == 0) {
                        reaches[from][to] = random.nextBoolean();
                        dependencies.add(
                                new Descriptor.Dependency("" + to, VersionRange.parse("*"), reaches[from][to]));
                    }
                }
                Descriptor descriptor =
                        new Descriptor("" + from, "", Version.parse("1"), "", "", dependencies, List.of());
                all.add(PluginCandidate.onDisk(descriptor, Path.of("" + from), List.of(), ""));
            }
            for (int step = 0; step < size * size * size; step++) {
                int via = step / (size * size);
                reaches[step / size % size][step % size] |=
                        reaches[step / size % size][via] && reaches[via][step % size];
            }
            LoadOrder order = new LoadOrder(all);
            for (int i = 0; i < size; i++) {
                int turn = order.order.indexOf(all.get(i));
                assertThat(turn < 0).isEqualTo(reaches[i][i]);
                for (Descriptor.Dependency dependency : all.get(i).descriptor.dependencies()) {
                    if (turn >= 0 && dependency.required()) {
                        assertThat(order.order.indexOf(all.get(Integer.parseInt(dependency.id()))))
                                .isLessThan(turn);
                    }
                }
            }
        }
    }
}
