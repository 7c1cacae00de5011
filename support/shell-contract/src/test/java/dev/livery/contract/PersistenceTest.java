package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.internal.store.LayoutStore;
import dev.livery.shell.layout.Bounds;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PersistenceTest extends Contract {
    @TempDir
    Path scratch;

    @Test
    void theOtherToolkitOpensWhatThisOneSavedWithoutQuitting() throws IOException {
        user.program.send("open delta");
        user.hasFocusIn("delta");
        user.keys("ctrl+shift+backslash", "ctrl+alt+equal");
        user.seesCentre("[delta]", "[alpha] beta gamma");
        tearOff("alpha");
        user.writes("alpha", "stored");
        user.until("the text in layout.json", this::stored, text -> text.contains("\"stored\""));
        Snapshot first = user.snapshot();

        try (User other = startTheOtherToolkit()) {
            other.seesStrips(first.strips().toArray(String[]::new));
            other.sees("field", "alpha", "stored");
            assertThat(other.snapshot().all("window")).hasSize(2);
            for (String tab : List.of("files", "delta", "outline", "output", "alpha")) {
                Rectangle there = first.around("group", tab).orElseThrow().area();
                other.finds(
                        "the group of " + tab + " as large as " + there,
                        snapshot -> snapshot.around("group", tab)
                                .filter(group -> Math.abs(group.area().width - there.width) <= 4
                                        && Math.abs(group.area().height - there.height) <= 16));
            }
        }
    }

    @Test
    void twoInstancesOnOneFolderLeaveTheLayoutOfOne() throws IOException {
        try (User other = startTheOtherToolkit()) {
            for (int i = 0; i < 20; i++) {
                user.program.send("open here" + i);
                other.program.send("open there" + i);
            }
            user.reads("This is here19");
            other.program.send("run shell.quit");
            other.program.awaitExit().orThrow();
        }
        reopen(text -> text);
        user.await(
                "the tabs of one of the two",
                snapshot -> snapshot.says("This is here19") || snapshot.says("This is there19"));
    }

    @Test
    void aMissingMonitorAndAMissingViewLoseNothing() throws IOException {
        Layout saved = TestProduct.FIRST_LAYOUT
                .apply(new Edit.Open(Tab.of("chart", "charts", "Sales").withState("third quarter"), Region.CENTER))
                .apply(new Edit.PlaceWindow(Layout.MAIN, new Bounds(5000, 200, 900, 600, false)));
        try (LayoutStore store =
                new LayoutStore(scratch.resolve("layout.json"), TestProduct.FIRST_LAYOUT, notice -> {})) {
            store.load();
            store.saveSoon(saved);
        }

        try (User later = start(toolkit, scratch)) {
            later.reads("Sales is not available");
            later.until(
                    "a window on the screen",
                    () -> later.onScreen(later.seesOne("window")),
                    new Rectangle(1280, 900)::contains);

            later.program.send("provide charts");
            later.sees("field", "chart", "third quarter");

            later.click("tab", "beta");
            later.reads("This is beta");
            later.keys("alt+F4");
            later.program.awaitExit().orThrow();
            assertThat(later.events()).contains("disposed chart");
        }
        try (LayoutStore store =
                new LayoutStore(scratch.resolve("layout.json"), TestProduct.FIRST_LAYOUT, notice -> {})) {
            Layout after = store.load();
            assertThat(after.tab("chart").map(Tab::state)).contains("third quarter");
            assertThat(after.focusedGroup().active().map(Tab::id)).contains("beta");
        }
    }

    @Test
    void aNamedLayoutComesBackAfterAReset() {
        user.keys("ctrl+shift+backslash");
        user.runs("Save Layout As");
        user.writes("Name of the layout", "Review");
        user.keys("Return");
        user.seesNo("overlay");

        user.runs("Reset Layout");
        user.seesCentre("[alpha] beta gamma");

        user.runs("Load Layout");
        user.picks("Load a layout", "rev", "Review");
        user.seesCentre("[alpha]", "[beta] gamma");
    }

    @Test
    void aDamagedFileIsSetAsideWithANotice() throws IOException {
        String damaged = reopen(text -> text.substring(0, text.length() / 2));

        user.reads("layout.json");
        user.seesCentre("[alpha] beta gamma");
        try (Stream<Path> files = Files.list(user.folder)) {
            assertThat(files.filter(Files::isRegularFile)
                            .filter(file -> !file.equals(file()))
                            .map(PersistenceTest::read))
                    .contains(damaged);
        }
    }

    @Test
    void aNewerFileIsNeverOverwritten() throws IOException {
        String newer = reopen(text -> text.replaceFirst("(\"version\" *: *)\\d+", "$1999"));
        user.reads("newer");
        user.program.send("open delta");
        user.reads("This is delta");

        // Leaving the workspace writes whatever is still to be written.
        reopen(text -> {
            assertThat(text).isEqualTo(newer);
            return text.replaceFirst("999", "1");
        });
    }

    /** Changes the file while the launcher shows, opens the workspace again and returns the new text. */
    private String reopen(UnaryOperator<String> change) throws IOException {
        user.program.send("run shell.toggle_bottom\nrun shell.switch_to_launcher");
        user.reads("This is welcome");
        String text = change.apply(stored());
        Files.writeString(file(), text);
        user.program.send("run shell.switch_to_workspace");
        user.sees("menu", "File");
        return text;
    }

    /** Both run on one folder from then on. */
    private User startTheOtherToolkit() {
        return start(toolkit.equals("fx") ? "gtk" : "fx", user.folder);
    }

    private static User start(String toolkit, Path folder) {
        return new User(WindowSystem.desktopFor(toolkit).withEnv("XDG_CURRENT_DESKTOP", "GNOME"), toolkit, folder);
    }

    private Path file() {
        return user.folder.resolve("layout.json");
    }

    private String stored() {
        return Files.exists(file()) ? read(file()) : "";
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
