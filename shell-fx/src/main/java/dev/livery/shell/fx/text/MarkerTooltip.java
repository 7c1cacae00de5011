package dev.livery.shell.fx.text;

import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import jfx.incubator.scene.control.richtext.CodeArea;
import jfx.incubator.scene.control.richtext.TextPos;
import org.jspecify.annotations.Nullable;

/** Shows the message of the marker under the pointer. A control's own tooltip would not follow the pointer within it. */
final class MarkerTooltip {
    private static final int OFFSET = 16;
    private static final int MAX_WIDTH = 560;

    private final CodeArea area;
    private final EditorText text;
    private @Nullable Tooltip shown;

    private MarkerTooltip(CodeArea area, EditorText text) {
        this.area = area;
        this.text = text;
    }

    static void install(CodeArea area, EditorText text) {
        MarkerTooltip tooltip = new MarkerTooltip(area, text);
        area.addEventFilter(MouseEvent.MOUSE_MOVED, tooltip::follow);
        area.addEventFilter(MouseEvent.MOUSE_EXITED, event -> tooltip.hide());
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> tooltip.hide());
        area.addEventFilter(ScrollEvent.SCROLL, event -> tooltip.hide());
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> tooltip.hide());
        area.sceneProperty().subscribe((before, scene) -> tooltip.hide());
    }

    private void follow(MouseEvent pointer) {
        TextPos at = area.getModel() == null || !text.document().hasMarkers()
                ? null
                : area.getTextPosition(pointer.getScreenX(), pointer.getScreenY());
        // Beyond a line's end the nearest position is that end, which is no character.
        boolean onText =
                at != null && at.offset() < text.getPlainText(at.index()).length();
        String message = at != null && onText ? text.document().messageAt(EditorText.toPosition(at)) : "";
        if (shown == null || !shown.getText().equals(message)) {
            hide();
            if (!message.isEmpty()) {
                show(message, pointer);
            }
        }
    }

    private void show(String message, MouseEvent pointer) {
        Tooltip tooltip = new Tooltip(message);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(MAX_WIDTH);
        tooltip.setConsumeAutoHidingEvents(false);
        tooltip.setHideOnEscape(false);
        tooltip.show(area.getScene().getWindow(), pointer.getScreenX(), pointer.getScreenY() + OFFSET);
        shown = tooltip;
    }

    private void hide() {
        if (shown != null) {
            shown.hide();
            shown = null;
        }
    }
}
