package dev.livery.dbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.livery.testdesktop.Fuzz;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BusAddressTest {
    @Test
    void listsEveryPathInOrder() throws IOException {
        assertThat(BusAddress.session("autolaunch:;unix:guid=1,path=/a%20%c3%a9;unix:path=/b;", null))
                .containsExactly("/a é", "/b");
    }

    @Test
    void withNoAddressTheRuntimeDirectoryMayHoldABus(@TempDir Path runtime) throws IOException {
        assertThat(BusAddress.session(null, runtime.toString())).isEmpty();
        Files.createFile(runtime.resolve("bus"));
        assertThat(BusAddress.session("", runtime.toString())).containsExactly(runtime + "/bus");
    }

    @ParameterizedTest
    @CsvSource({"unix:abstract=x, abstract", "disabled:, only unix", "unix:path=/a%2, escape", "unix:path=%zz, escape"})
    void saysWhyAnAddressIsOfNoUse(String address, String cause) {
        assertThatIOException()
                .isThrownBy(() -> BusAddress.session(address, null))
                .withMessageContaining(cause);
    }

    @Test
    @Tag("fuzz")
    void aDamagedAddressGivesPathsOrAnIoException() {
        Fuzz.rounds(2000)
                .allowing(IOException.class)
                .texts(
                        List.of("autolaunch:;unix:guid=1,path=/a%20%c3%a9;unix:path=/b;"),
                        address -> assertThat(BusAddress.session(address, null))
                                .noneMatch(path -> path.isEmpty() || path.contains("\0")));
    }
}
