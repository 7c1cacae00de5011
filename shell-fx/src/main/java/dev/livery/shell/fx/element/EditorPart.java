package dev.livery.shell.fx.element;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.text.Editor;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.view.Element;
import java.io.PrintStream;
import java.util.function.Supplier;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The part for a native element that supplies a {@link TextModel}. */
final class EditorPart extends FxPart<Element.Native, StackPane> {
    private static boolean loaded;

    private @Nullable Editor editor;

    EditorPart(Context context) {
        super(Element.Native.class, new StackPane(), context);
    }

    @Override
    void show(Element.@Nullable Native before, Element.Native element) {
        if (before == null) {
            context.call("Making an editor", () -> {
                if (!(element.widget().get() instanceof TextModel model)) {
                    throw new IllegalArgumentException("it is not a text model");
                }
                editor = withoutIncubatorNote(() -> new Editor(model, context));
                node.getChildren().add(editor.area());
            });
        } else if (editor != null) {
            editor.rename();
        }
    }

    @Override
    public boolean focus() {
        if (editor != null) {
            context.focus(editor.area());
        }
        return editor != null;
    }

    @Override
    void release() {
        node.getChildren().clear();
        if (editor != null) {
            editor.dispose();
            editor = null;
        }
    }

    /** The control's classes print a note for programmers as they load, which no property turns off. */
    private static Editor withoutIncubatorNote(Supplier<Editor> maker) {
        if (loaded) {
            return maker.get();
        }
        loaded = true;
        PrintStream errors = System.err;
        System.setErr(new PrintStream(errors, true, errors.charset()) {
            @Override
            public void println(@Nullable String line) {
                if (line == null || !line.matches(".*(Using incubator|incubating).*")) {
                    super.println(line);
                }
            }
        });
        try {
            return maker.get();
        } finally {
            System.setErr(errors);
        }
    }
}
