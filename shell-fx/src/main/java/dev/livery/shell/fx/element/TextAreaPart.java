package dev.livery.shell.fx.element;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.element.FollowedText;
import dev.livery.shell.view.TextAreaElement;
import javafx.scene.TraversalDirection;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Several lines of input. */
final class TextAreaPart extends FxPart<TextAreaElement, TextArea> {
    private static final int COLUMNS = 16;

    private final FollowedText text = ControlText.follow(node, this::typed);

    TextAreaPart(Context context) {
        super(TextAreaElement.class, Nodes.styled(new TextArea(), "lv-textarea"), context);
        node.setWrapText(true);
        node.setPrefColumnCount(COLUMNS);
        node.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                node.requestFocusTraversal(event.isShiftDown() ? TraversalDirection.PREVIOUS : TraversalDirection.NEXT);
            }
        });
    }

    @Override
    void show(@Nullable TextAreaElement before, TextAreaElement area) {
        node.setAccessibleText(area.name());
        node.setPrefRowCount(area.lines());
        Nodes.setClass(node, "input", context.style().input("field"));
        text.show(area.name(), area.text(), area.isStrict(), isAsked());
    }

    private void typed() {
        change(TextAreaElement::name, area -> text.typed(area.onChange()));
    }
}
