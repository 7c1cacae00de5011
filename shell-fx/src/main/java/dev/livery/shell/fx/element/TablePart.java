package dev.livery.shell.fx.element;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.table.Table;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.TableElement;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** A table's place in a tree of elements. */
final class TablePart extends FxPart<Element, Table> {
    TablePart(Context context) {
        super(Element.class, new Table(context), context);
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
