package dev.livery.theme.fx;

import com.sun.jna.Function;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs JavaFX in this process on a private X server, and clears up after each test. */
final class Fx implements BeforeAllCallback, AfterEachCallback {
    private static final List<Subscription> APPLIED = new ArrayList<>();

    @Override
    public void beforeAll(ExtensionContext context) {
        context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).computeIfAbsent(Toolkit.class);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        run(() -> {
            List.copyOf(Window.getWindows()).forEach(Window::hide);
            APPLIED.forEach(Subscription::close);
            APPLIED.clear();
        });
    }

    static <T> T call(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }

    static void run(Runnable work) {
        CompletableFuture.runAsync(work, Platform::runLater).join();
    }

    static FxTheme closedAfterTest(FxTheme theme) {
        APPLIED.add(theme);
        return theme;
    }

    /** Returns a laid-out scene with a theme. */
    static Scene themed(ResolvedTheme theme, Node... nodes) {
        Scene scene = new Scene(new VBox(10, nodes));
        closedAfterTest(FxTheme.apply(scene, ThemeSource.of(theme)));
        scene.snapshot(null);
        return scene;
    }

    static Stage show(Node... nodes) {
        Stage stage = new Stage();
        stage.setScene(new Scene(new VBox(10, nodes), 400, 300));
        stage.show();
        return stage;
    }

    static Paint fill(Node node) {
        node.getScene().getRoot().applyCss();
        return ((Region) node).getBackground().getFills().get(0).getFill();
    }

    static Color color(Rgba color) {
        return Color.web(color.toString());
    }

    static final class Toolkit implements AutoCloseable {
        private final TestDesktop desktop = TestDesktop.create().withX11();
        private final Thread thread;

        Toolkit() {
            // JavaFX 21 has no headless mode, and GTK learns of the display only from the native environment.
            Function setenv = Function.getFunction("c", "setenv");
            desktop.environment().forEach((name, value) -> setenv.invokeInt(new Object[] {name, value, 1}));
            System.setProperty("prism.order", "sw");
            Platform.setImplicitExit(false);
            Platform.startup(() -> {});
            thread = call(Thread::currentThread);
        }

        @Override
        public void close() {
            // GTK ends the process when its X server goes first.
            Platform.exit();
            Wait.until("the end of JavaFX", () -> !thread.isAlive());
            desktop.close();
        }
    }
}
