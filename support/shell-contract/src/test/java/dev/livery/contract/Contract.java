package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.TestDesktop;
import java.awt.Point;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each test against both front-ends. Tests share one process for each, which is replaced after a failure. */
@ParameterizedClass(name = "{0}")
@MethodSource("dev.livery.contract.Contract#toolkits")
@Tag("display")
abstract class Contract {
    private static final Map<String, User> SHARED = new HashMap<>();

    @Parameter
    String toolkit;

    User user;

    @RegisterExtension
    final AfterTestExecutionCallback replaceAfterFailure = context -> {
        if (context.getExecutionException().isPresent()) {
            SHARED.remove(toolkit).close();
        }
    };

    private int earlierErrors;

    static List<String> toolkits() {
        return List.of(System.getProperty("livery.contract.toolkits", "fx,gtk").split(",", -1));
    }

    @BeforeEach
    void reset() {
        user = SHARED.computeIfAbsent(toolkit, name -> {
            TestDesktop desktop = TestDesktop.create()
                    .withEnv("XDG_CURRENT_DESKTOP", "GNOME")
                    .withPortal()
                    .withWindowManager();
            return new User(desktop, name, desktop.configHome().resolve("contract"));
        });
        earlierErrors = user.program.err().length();
        try {
            user.reset();
        } catch (AssertionError e) {
            SHARED.remove(toolkit).close();
            throw e;
        }
    }

    @AfterEach
    void theToolkitDidNotComplain() {
        assertThat(user.program.err().substring(earlierErrors))
                .doesNotContain(
                        "-CRITICAL",
                        "Gtk-WARNING",
                        "Exception in thread",
                        "javafx.scene.CssStyleHelper",
                        "NullPointerException");
    }

    /** Forgets the errors so far, which the test has caused on purpose. */
    void expectErrorsSoFar() {
        earlierErrors = user.program.err().length();
    }

    /** Drags a tab to the bare desktop, where it becomes a window. */
    void tearOff(String tab) {
        user.drag(user.at("tab", tab), new Point(700, 760));
        user.await("a second window", sight -> sight.all("window").size() == 2);
    }
}
