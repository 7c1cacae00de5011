package dev.livery.shell;

import static dev.livery.shell.ScriptedFrontend.drive;
import static dev.livery.shell.ScriptedFrontend.find;
import static dev.livery.shell.ScriptedFrontend.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.theme.dialog.FileRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DialogTest {
    private final List<Object> log = new ArrayList<>();
    private String name = "";

    @TempDir
    Path folder;

    @Test
    void enterAsksTheConditionAndNotTheLastFrame() {
        drive(product(), (workbench, screen) -> {
            workbench.showDialog(rename());
            screen.settle().press("Enter");
            name = "new";
            screen.press("Enter");
            assertThat(log).containsExactly("renamed new");
            assertThat(screen.frame.overlay()).isNull();
        });
    }

    @Test
    void closingByTheProgramCallsNothingBack() {
        drive(product(), (workbench, screen) -> {
            Dialog.Handle dialog = workbench.showDialog(rename());
            Element.Button cancel =
                    find(screen.settle().frame.overlay(), Element.Button.class).getFirst();
            dialog.close();
            cancel.onClick().run();
            assertThat(screen.settle().frame.overlay()).isNull();
            assertThat(log).isEmpty();
        });
    }

    @Test
    void aQuestionGoesInFrontOfADialogWhichThenReturns() {
        drive(product(), (workbench, screen) -> {
            workbench.showDialog(rename());
            screen.settle();
            workbench.ask("Sure?", "", List.of("Yes"), log::add);
            assertThat(text(screen.settle().frame.overlay())).startsWith("Sure?");
            name = "typed";
            screen.press("Escape");
            assertThat(text(screen.frame.overlay())).isEqualTo("Rename\ntyped");
            assertThat(log).isEmpty();
        });
    }

    @Test
    void aSwitchOfModeDismisses() {
        drive(product(), (workbench, screen) -> {
            workbench.showDialog(rename());
            workbench.switchToWorkspace();
            assertThat(screen.settle().frame.overlay()).isNull();
            assertThat(log).containsExactly("dismissed");
        });
    }

    @Test
    void contentThatThrowsShowsWhyAndCannotBeConfirmed() {
        Dialog broken = Dialog.of("Broken", dialog -> Ui.label("" + Integer.parseInt("x")))
                .withDefaultButton("Go", () -> log.add("went"));
        drive(product(), (workbench, screen) -> {
            workbench.showDialog(broken);
            screen.settle().press("Enter");
            assertThat(text(screen.frame.overlay())).contains("not a number");
            assertThat(text(screen.frame.notices())).isEqualTo("Broken failed: not a number: \"x\"");
            assertThat(log).isEmpty();
        });
    }

    @Test
    void aChooserThatFailsAnswersAsACancelAndSaysWhy() {
        drive(product(), (workbench, screen) -> {
            workbench.chooseFiles(FileRequest.save(), log::add);
            screen.chooser.completeExceptionally(new IOException("it has no path"));
            assertThat(text(screen.settle().frame.notices())).isEqualTo("Save File failed: it has no path");
            assertThat(log).containsExactly(List.of());
        });
    }

    @Test
    void aChooserThatTheProgramClosesIsSilent() {
        drive(product(), (workbench, screen) -> {
            workbench.chooseFiles(FileRequest.selectFolder(), log::add).close();
            assertThat(screen.chooser).isCancelled();
            assertThat(screen.settle().frame.notices()).isNull();
            assertThat(log).isEmpty();
        });
    }

    @Test
    void anErrorIsNotHiddenBehindEarlierNews() {
        drive(product(), (workbench, screen) -> {
            List.of("one", "two", "three").forEach(workbench::notice);
            workbench.notice(Severity.ERROR, "four");
            assertThat(text(screen.settle().frame.notices())).isEqualTo("four\none\ntwo");
            assertThat(find(screen.frame.notices(), Element.Icon.class))
                    .extracting(Element.Icon::icon)
                    .containsExactly("dialog-error", "dialog-info", "dialog-info");
        });
    }

    private Dialog rename() {
        return Dialog.of("Rename", dialog -> Ui.label(name))
                .withDefaultButton("Rename", () -> !name.isEmpty(), () -> log.add("renamed " + name))
                .onDismiss(() -> log.add("dismissed"));
    }

    private Product.Builder product() {
        return Product.builder("test", "Test").configDirectory(folder);
    }
}
