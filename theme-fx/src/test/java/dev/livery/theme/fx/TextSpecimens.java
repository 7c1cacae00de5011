package dev.livery.theme.fx;

import static dev.livery.theme.fx.Specimen.focused;
import static dev.livery.theme.fx.Specimen.show;

import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.InlineCssTextArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.richtext.StyleClassedTextField;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.javafx.StackedFontIcon;

/** RichTextFX's editors, and Ikonli's icons, which are text too. */
final class TextSpecimens {
    private TextSpecimens() {}

    static Stream<Specimen> all() {
        return Stream.of(
                Specimen.of("richtextfx", TextSpecimens::editors, "selected", "current", "4", "+", "Rich", "Prompt"),
                Specimen.of("ikonli", TextSpecimens::icons, new FontIcon(Feather.HOME).getText()));
    }

    static CodeArea codeArea() {
        CodeArea code = new CodeArea("plain\nselected\ncurrent\nfolded\naway\nlast");
        code.setParagraphGraphicFactory(LineNumberFactory.get(code));
        code.setPrefHeight(120);
        return code;
    }

    private static void editors(Stage stage) {
        CodeArea code = focused(codeArea());
        code.foldParagraphs(3, 4);
        code.selectRange(6, 14);
        CodeArea marked = new CodeArea("current\nother");
        marked.setPrefHeight(50);
        InlineCssTextArea rich = new InlineCssTextArea("Rich");
        rich.setPrefHeight(40);
        StyleClassedTextField filled = new StyleClassedTextField();
        filled.replaceText("Field");
        StyleClassedTextField empty = new StyleClassedTextField();
        empty.setPromptText(new Text("Prompt"));
        show(stage, new VirtualizedScrollPane<>(code), marked, rich, new HBox(8, filled, empty));
        marked.moveTo(2);
        marked.setLineHighlighterOn(true);
    }

    private static void icons(Stage stage) {
        Button primary = new Button("Default", FontIcon.of(Feather.CHECK, 16));
        primary.setDefaultButton(true);
        Button disabled = new Button("Disabled", FontIcon.of(Feather.TRASH, 16));
        disabled.setDisable(true);
        StackedFontIcon stack = new StackedFontIcon();
        stack.setIconCodes(Feather.CIRCLE, Feather.X);
        show(
                stage,
                new ToolBar(new Button("Tool", FontIcon.of(Feather.SAVE, 16))),
                new HBox(8, new Button("Button", new FontIcon(Feather.STAR)), primary, disabled),
                new HBox(8, FontIcon.of(Feather.HOME, 24), stack, new Label("Label", new FontIcon("fth-bell:16"))));
    }
}
