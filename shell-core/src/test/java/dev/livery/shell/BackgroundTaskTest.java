package dev.livery.shell;

import static dev.livery.shell.ScriptedFrontend.drive;
import static dev.livery.shell.ScriptedFrontend.find;
import static dev.livery.shell.ScriptedFrontend.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.layout.Region;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.ViewType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The product has no plugins. */
class BackgroundTaskTest {
    private final List<String> log = new ArrayList<>();
    private final Semaphore mayEnd = new Semaphore(0);

    @TempDir
    Path folder;

    @Test
    void aViewGetsItsResultOnTheToolkitsThreadAndIsRefreshed() {
        drive(product(), (workbench, screen) -> {
            workbench.open("loader");
            String tab = workbench.activeTab().orElseThrow().id();
            assertThat(text(screen.settle().frame.status())).contains("Loading");
            mayEnd.release();
            screen.await(() -> !text(screen.views.get(tab)).isEmpty());
            assertThat(text(screen.views.get(tab)))
                    .isEqualTo("rows on " + Thread.currentThread().getName());
        });
    }

    @Test
    void cancelIsHeardAtOnceAndALateResultIsDropped() {
        drive(product(), (workbench, screen) -> {
            workbench.runTask(load());
            find(screen.settle().frame.status(), Element.Button.class)
                    .getFirst()
                    .onClick()
                    .run();
            assertThat(log).containsExactly("cancelled");
            finish(screen);
            assertThat(log).containsExactly("cancelled");
        });
    }

    @Test
    void theKeyboardCancelsThroughACommand() {
        drive(product(), (workbench, screen) -> {
            workbench.runTask(load());
            workbench.dispatch(CommandIds.CANCEL_TASK, "");
            screen.press("Enter");
            assertThat(log).containsExactly("cancelled");
            finish(screen);
        });
    }

    @Test
    void closingAViewEndsItsTaskSilently() {
        drive(product(), (workbench, screen) -> {
            workbench.open("loader");
            screen.settle().press("Ctrl+W");
            finish(screen);
            assertThat(log).isEmpty();
        });
    }

    @Test
    void aFailureIsAnErrorWithItsCause() {
        drive(product(), (workbench, screen) -> {
            workbench.runTask("Loading", progress -> {
                throw new OutOfMemoryError("Java heap space");
            });
            screen.await(() -> screen.frame.notices() != null);
            assertThat(text(screen.frame.notices())).isEqualTo("Loading failed: out of memory: Java heap space");
            assertThat(find(screen.frame.notices(), Element.Icon.class)).containsExactly(Ui.icon("dialog-error"));
        });
    }

    @Test
    void aFailureHandlerReplacesTheNotice() {
        drive(product(), (workbench, screen) -> {
            workbench.runTask(BackgroundTask.of("Loading", progress -> Integer.parseInt("x"))
                    .onFailure(failure -> log.add(Failures.describe(failure))));
            screen.await(() -> !log.isEmpty());
            assertThat(screen.settle().frame.notices()).isNull();
            assertThat(log).containsExactly("not a number: \"x\"");
        });
    }

    private void finish(ScriptedFrontend screen) {
        screen.settle();
        mayEnd.release();
        screen.await(() -> !text(screen.frame.status()).contains("Loading"));
    }

    /** It overhears an interrupt, as a read from a stalled disk does. */
    private BackgroundTask<String> load() {
        return BackgroundTask.of("Loading", progress -> {
                    mayEnd.acquireUninterruptibly();
                    return "rows";
                })
                .onDone(rows -> log.add(rows + " on " + Thread.currentThread().getName()))
                .onCancel(() -> log.add("cancelled"));
    }

    private Product.Builder product() {
        return Product.builder("test", "Test")
                .configDirectory(folder)
                .view(ViewType.of("loader", "Loader", Region.CENTER, context -> {
                    context.runTask(load());
                    return () -> Ui.label(String.join(",", log));
                }));
    }
}
