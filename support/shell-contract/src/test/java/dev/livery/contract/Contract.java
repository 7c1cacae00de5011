package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.TestDesktop;
import java.awt.Point;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** Tests of {@link TestProduct}, each of which begins with its first layout. */
abstract class Contract extends SharedProduct {
    Contract() {
        super(TestProduct.class);
    }

    static List<String> toolkits() {
        return List.of(System.getProperty("livery.contract.toolkits", "fx,gtk").split(",", -1));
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
