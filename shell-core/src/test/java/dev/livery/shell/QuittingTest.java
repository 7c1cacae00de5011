package dev.livery.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.Region;
import dev.livery.shell.plugin.Plugin;
import dev.livery.shell.plugin.PluginContext;
import dev.livery.shell.plugin.PluginSources;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.dialog.FileRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A view that only marks its tab as dirty has no draft, so whatever would dispose of it asks. */
class QuittingTest {
    @TempDir
    Path folder;

    private final AtomicInteger disposals = new AtomicInteger();

    @ParameterizedTest
    @ValueSource(strings = {"quit", "close_tab", "switch_to_launcher", "disable_plugin", "reload_plugin"})
    void aDirtyViewIsDisposedOfOnlyWithTheUsersConsent(String name) {
        String payload = name.endsWith("plugin") ? "form" : "";
        Desk.run(withView(close -> close.run()), desk -> {
            desk.command("shell." + name, payload);
            assertThat(desk.words()).contains("Discard the changes to Form?");
            desk.click("Cancel");
            assertThat(disposals).hasValue(0);
            assertThat(desk.tabs()).containsExactly("*form Form");
            desk.command("shell." + name, payload);
            desk.click("Discard");
            assertThat(disposals).hasValue(1);
        });
    }

    @Test
    void aViewThatAsksForItselfIsTheOnlyOneToAsk() {
        List<Runnable> questions = new ArrayList<>();
        Desk.run(withView(questions::add), desk -> {
            desk.screen().shell.requestCloseWindow(Layout.MAIN);
            assertThat(desk.screen().settle().exited).isFalse();
            questions.getFirst().run();
            assertThat(desk.screen().exited).isTrue();
        });
    }

    @Test
    void aViewThatThrowsDoesNotTrapTheUser() {
        Desk.run(withView(close -> List.of().getFirst()), desk -> {
            desk.command(CommandIds.QUIT, "");
            desk.click("Discard");
            assertThat(desk.screen().exited).isTrue();
        });
    }

    @Test
    void aGuardStopsAQuitUntilItsPluginStops() {
        PluginSources sources = PluginSources.none()
                .withBuiltIn("guard", "Guard", "1.0.0", () -> context -> context.addQuitGuard(quit -> {}));
        Desk.run(Desk.product(folder).plugins(sources), desk -> {
            desk.command(CommandIds.QUIT, "");
            assertThat(desk.screen().exited).isFalse();
            desk.command(CommandIds.DISABLE_PLUGIN, "guard");
            desk.command(CommandIds.QUIT, "");
            assertThat(desk.screen().exited).isTrue();
        });
    }

    @Test
    void theProgramsOwnQuitAsksNobody() {
        Desk.run(withView(close -> {}), desk -> {
            desk.workbench().addQuitGuard(quit -> {});
            desk.workbench().quit();
            assertThat(desk.screen().exited).isTrue();
        });
    }

    @Test
    void aBuiltInPluginsDialogAndChooserGoWithItAndTheProductsStay() {
        PluginSources sources = PluginSources.none().withBuiltIn("asking", "Asking", "1.0.0", Asking::new);
        Desk.run(Desk.product(folder).plugins(sources), desk -> {
            desk.workbench().ask("The product asks", "", List.of("Yes"), answer -> {});
            desk.command(CommandIds.DISABLE_PLUGIN, "asking");
            assertThat(desk.screen().chooser).isCancelled();
            desk.click("Yes");
            assertThat(desk.screen().frame.overlay()).isNull();
        });
    }

    private static final class Asking implements Plugin {
        @Override
        public void start(PluginContext context) {
            context.workbench().showDialog(Dialog.of("The plugin asks", dialog -> Ui.label("Well?")));
            context.workbench().chooseFiles(FileRequest.open(), files -> {});
        }
    }

    private Product.Builder withView(Consumer<Runnable> closing) {
        ViewType form = ViewType.of("form", "Form", Region.CENTER, context -> {
            context.setDirty(true);
            return new View() {
                @Override
                public Element content() {
                    return Ui.label("A form");
                }

                @Override
                public void requestClose(Runnable close) {
                    closing.accept(close);
                }

                @Override
                public void dispose() {
                    disposals.incrementAndGet();
                }
            };
        });
        return Desk.product(folder)
                .plugins(PluginSources.none()
                        .withBuiltIn("form", "Form", "1.0.0", () -> context -> context.addView(form)))
                .onStart(workbench -> workbench.open("form"));
    }
}
