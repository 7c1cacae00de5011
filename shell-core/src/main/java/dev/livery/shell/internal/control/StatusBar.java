package dev.livery.shell.internal.control;

import dev.livery.shell.appearance.Part;
import dev.livery.shell.internal.api.AppearanceData;
import dev.livery.shell.internal.api.ModeData;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The status bar: a text, and after it the running tasks. */
public final class StatusBar {
    private final AppearanceData appearance;
    private String text = "";
    private List<Element> activity = List.of();
    private @Nullable Element element;

    public StatusBar(AppearanceData appearance) {
        this.appearance = appearance;
    }

    public void setText(String status) {
        text = status;
        element = null;
    }

    /** Sets what is shown after the text. */
    public void setActivity(List<Element> parts) {
        activity = parts;
        element = null;
    }

    Element element() {
        if (element == null) {
            element = Ui.row(ModeData.joined(List.of(Ui.label(text).as("meta").grow()), activity))
                    .padded(4)
                    .on(appearance.id(Part.STATUS));
        }
        return element;
    }
}
