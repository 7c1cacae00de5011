package dev.livery.shell.fx.element;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.table.Table;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.TableElement;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** A table's place in a tree of elements. */
final class TablePart extends FxPart<Element, Table> {
    TablePart(Context context) {
        super(Element.class, new Table(context), context);
    }

    /** Selects the current row for a menu that the keyboard asks for, and returns its cell's place on the screen. */
    Bounds prepareMenu() {
        Rect cell = node.prepareMenu();
        return node.localToScreen(new BoundingBox(cell.x(), cell.y(), cell.width(), cell.height()));
    }

    @Override
    void show(@Nullable Element before, Element table) {
        node.show((TableElement<?>) table);
    }

    @Override
    Node accessibleNode() {
        return node.keyboardTarget();
    }

    @Override
    public boolean focus() {
        context.focus(node.keyboardTarget());
        return true;
    }

    @Override
    void release() {
        node.dispose();
    }
}
