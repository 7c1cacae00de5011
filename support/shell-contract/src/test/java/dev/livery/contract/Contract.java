package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.TestDesktop;
import java.awt.Point;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.TestInfo;

/** Tests of {@link TestProduct}, each of which begins with its first layout. */
abstract class Contract extends SharedProduct {
    Contract() {
        super(TestProduct.class);
    }

    /**
     * Returns the front-ends that a class is run against. Unless they are named, only a class with the tag {@code
     * wayland} is also run there; one with the tag {@code x11} never is.
     */
    static List<String> toolkits(TestInfo test) {
        String usual = test.getTags().contains("wayland") ? "fx,gtk,gtk-wayland" : "fx,gtk";
        return Stream.of(System.getProperty("livery.contract.toolkits", usual).split(",", -1))
                .filter(toolkit -> !(toolkit.equals(WindowSystem.GTK_WAYLAND)
                        && test.getTags().contains("x11")))
                .toList();
    }

    @Override
    User start() {
        TestDesktop desktop = WindowSystem.gnomeFor(toolkit);
        return new User(desktop, toolkit, desktop.configHome().resolve("contract"));
    }

    @Override
    void reset() {
        expectErrorsSoFar();
        user.reset();
    }

    @AfterEach
    void theToolkitDidNotComplain() {
        assertThat(errors())
                .doesNotContain(
                        "-CRITICAL",
                        "Gtk-WARNING",
                        "Exception in thread",
                        "javafx.scene.CssStyleHelper",
                        "NullPointerException");
    }

    /** Drags a tab to the bare desktop, where it becomes a window. */
    void tearOff(String tab) {
        user.drag(user.at("tab", tab), new Point(700, 760));
        user.await("a second window", snapshot -> snapshot.all("window").size() == 2);
    }
}
