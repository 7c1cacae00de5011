package dev.livery.contract;

import dev.livery.shell.Command;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.text.EditorOptions;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.TextEditor;

/** What {@link TextDrawingTest} needs of the editor's product, through the public API alone. */
final class SampleDrawing {
    private SampleDrawing() {}

    static Product.Builder addTo(Product.Builder product) {
        return product.command(Command.of("shell.sample_options", "Sample Options", SampleDrawing::setOptions))
                .command(Command.of("shell.sample_open_at", "Sample Opening", SampleDrawing::openAt))
                .command(Command.of(
                        "shell.sample_top",
                        "Sample Top",
                        (workbench, payload) ->
                                System.out.println("top " + editor(workbench).topPosition())));
    }

    /** Takes the wrap, the zoom and the tab width. */
    private static void setOptions(Workbench workbench, String payload) {
        String[] words = payload.split(" ", 3);
        workbench
                .editors()
                .setOptions(EditorOptions.DEFAULT
                        .withWrap(Boolean.parseBoolean(words[0]))
                        .withZoom(Double.parseDouble(words[1]))
                        .withTabWidth(Integer.parseInt(words[2])));
    }

    /** Takes a line, and scrolls to it in a new text of 3,000 lines before that is shown. */
    private static void openAt(Workbench workbench, String line) {
        workbench.dispatch("shell.new_buffer", "");
        TextEditor editor = editor(workbench);
        editor.replaceSelection(("word ".repeat(60) + "\nshort\n").repeat(1500));
        editor.scrollTo(Position.of(Integer.parseInt(line), 0));
    }

    private static TextEditor editor(Workbench workbench) {
        return workbench.editors().active().orElseThrow();
    }
}
