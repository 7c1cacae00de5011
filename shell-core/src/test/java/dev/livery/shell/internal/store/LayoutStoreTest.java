package dev.livery.shell.internal.store;

import static dev.livery.shell.layout.Layouts.PRODUCT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.Layouts;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutStoreTest {
    private static final Layout CHANGED = Layouts.after(new Edit.Close("a"));
    private static final String NEWER = "{\"version\": 2, \"anything\": <at all>";

    @TempDir
    Path folder;

    private final List<String> notices = new CopyOnWriteArrayList<>();
    private Path file;
    private LayoutStore store;

    @BeforeEach
    void open() {
        file = folder.resolve("layout.json");
        store = new LayoutStore(file, PRODUCT, notices::add);
    }

    @AfterEach
    void close() {
        store.close();
    }

    private void save(Layout layout) {
        store.saveSoon(layout);
        store.flush();
    }

    @Test
    @Timeout(20)
    void changesAreSavedWithoutBeingAskedAgain() throws InterruptedException {
        assertThat(store.load()).isSameAs(PRODUCT);
        assertThat(folder).isEmptyDirectory();
        for (Layout layout : List.of(CHANGED, Layouts.after(new Edit.Close("b")))) {
            store.saveSoon(PRODUCT);
            store.saveSoon(layout);
            while (!store.load().equals(layout)) {
                Thread.sleep(10);
            }
        }
        assertThat(notices).isEmpty();
    }

    @Test
    void everyDamagedFileIsKept() throws IOException {
        Files.writeString(file, "{\n\"version\": 1\n}");
        assertThat(store.load()).isSameAs(PRODUCT);
        Files.write(file, new byte[] {'{', (byte) 0xE9});
        save(CHANGED);
        assertThat(notices)
                .containsExactly(
                        file + " is damaged: line 1: \"left\" is missing. It is kept as layout.json.damaged.",
                        file + " is damaged: it is not UTF-8 text. It is kept as layout.json.damaged-2.");
        assertThat(folder.resolve("layout.json.damaged")).hasContent("{\n\"version\": 1\n}");
        assertThat(folder.resolve("layout.json.damaged-2")).hasSize(2);
        assertThat(store.load()).isEqualTo(CHANGED);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, LayoutFile.MAX_BYTES})
    void aNewerFileIsNeverOverwritten(int padding) throws IOException {
        String content = NEWER + " ".repeat(padding);
        Files.writeString(file, content);
        assertThat(store.load()).isSameAs(PRODUCT);
        save(CHANGED);
        assertThat(Files.readString(file).equals(content)).isTrue();
        assertThat(notices)
                .singleElement()
                .asString()
                .contains(file.toString(), "newer version", "format 2", "not saved");
    }

    @Test
    void norIsOneThatANewerInstanceWritesMeanwhile() throws IOException {
        save(CHANGED);
        Files.writeString(file, NEWER);
        save(PRODUCT);
        save(CHANGED);
        assertThat(file).hasContent(NEWER);
        assertThat(notices).singleElement().asString().contains("newer version");
    }

    @Test
    void aFailedSaveIsReportedOnceAndTriedAgain() throws IOException {
        Files.createDirectory(file);
        save(PRODUCT);
        save(CHANGED);
        assertThat(notices).containsExactly("The layout is not saved to " + file + ": it is not a regular file.");
        Files.delete(file);
        store.close();
        assertThat(store.load()).isEqualTo(CHANGED);
    }

    @Test
    void theSizeLimitHoldsBothWays() throws IOException {
        save(CHANGED);
        save(CHANGED.apply(new Edit.Update(Layouts.tab("b").withState("x".repeat(LayoutFile.MAX_BYTES)))));
        assertThat(store.load()).isEqualTo(CHANGED);
        Files.writeString(file, CHANGED.toJson() + " ".repeat(LayoutFile.MAX_BYTES));
        assertThat(store.load()).isSameAs(PRODUCT);
        assertThat(notices).hasSize(2).allMatch(notice -> notice.contains("larger than 8 MiB"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkIsUnderstood(String charset) throws IOException {
        Files.writeString(file, "\ufeff" + Layouts.sample(), Charset.forName(charset));
        assertThat(store.load()).isEqualTo(Layout.fromJson(Layouts.sample(), PRODUCT));
    }

    @Test
    void aSymbolicLinkStaysOne() throws IOException {
        Path real = Files.writeString(folder.resolve("dotfile"), "damaged");
        Files.createSymbolicLink(file, real.getFileName());
        save(CHANGED);
        assertThat(file).isSymbolicLink();
        assertThat(Files.readString(real)).isEqualTo(CHANGED.toJson());
        assertThat(folder.resolve("layout.json.damaged")).hasContent("damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Review", "../layout", "a/b\\c: *?", "50% + more", "CON", ".", "\u65e5\u672c\u8a9e"})
    void anyNameStaysAName(String name) throws IOException {
        assertThat(store.names()).isEmpty();
        store.saveAs(name, CHANGED);
        assertThat(file).doesNotExist();
        assertThat(store.names()).containsExactly(name);
        assertThat(store.loadNamed(name)).contains(CHANGED);
        store.delete(name);
        assertThat(store.loadNamed(name)).isEmpty();
    }

    @Test
    void namedLayoutsRefuseWithTheCause() throws IOException {
        assertThatThrownBy(() -> store.saveAs(" ", CHANGED)).hasMessage("A layout needs a name");
        assertThatThrownBy(() -> store.saveAs("x".repeat(300), CHANGED)).hasMessageContaining("too long");
        Path next = Files.writeString(
                Files.createDirectory(folder.resolve("layouts")).resolve("next.json"), NEWER);
        assertThatThrownBy(() -> store.loadNamed("next")).hasMessageContaining("newer version");
        assertThatThrownBy(() -> store.saveAs("next", CHANGED)).hasMessageContaining("newer version");
        assertThat(next).hasContent(NEWER);
    }
}
