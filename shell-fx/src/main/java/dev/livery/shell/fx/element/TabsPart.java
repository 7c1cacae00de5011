package dev.livery.shell.fx.element;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.view.TabsElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.skin.TabPaneSkin;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** A tab pane, in which a tab stays with its page's node. */
final class TabsPart extends FxPart<TabsElement, TabPane> {
    private Map<Node, Tab> tabs = Map.of();
    private boolean arranging;

    TabsPart(Context context) {
        super(TabsElement.class, Nodes.styled(new TabPane(), "lv-pages"), context);
        node.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        // Until there is a skin, the pages are in no scene and cannot take the keyboard.
        node.setSkin(new TabPaneSkin(node));
        node.getSelectionModel().selectedIndexProperty().addListener((property, before, index) -> {
            if (!arranging && index.intValue() >= 0) {
                change(TabsElement::name, pages -> pages.onChange().accept(index.intValue()));
            }
        });
    }

    @Override
    void show(@Nullable TabsElement before, TabsElement pages) {
        node.setAccessibleText(pages.name());
        showTabs();
    }

    @Override
    public void setChildren(List<Node> children) {
        Map<Node, Tab> next = new HashMap<>();
        List<Tab> ordered = new ArrayList<>();
        for (Node child : children) {
            Tab tab = tabs.containsKey(child) ? tabs.get(child) : newTab(child);
            next.put(child, tab);
            ordered.add(tab);
        }
        tabs = next;
        Tab selected = node.getSelectionModel().getSelectedItem();
        int index = node.getSelectionModel().getSelectedIndex();
        arranging = true;
        node.getTabs().setAll(ordered);
        if (!ordered.isEmpty()) {
            int kept = ordered.indexOf(selected);
            node.getSelectionModel().select(kept >= 0 ? kept : Math.clamp(index, 0, ordered.size() - 1));
        }
        showTabs();
        arranging = false;
    }

    @Override
    public boolean showsChild(int index) {
        return index == node.getSelectionModel().getSelectedIndex();
    }

    private void showTabs() {
        List<String> titles = element().titles();
        if (titles.size() == node.getTabs().size()) {
            for (int i = 0; i < titles.size(); i++) {
                node.getTabs().get(i).setText(titles.get(i));
            }
            if (element().selected() >= 0 && element().selected() < titles.size()) {
                node.getSelectionModel().select(element().selected());
            }
        }
    }

    private static Tab newTab(Node content) {
        StackPane page = new StackPane(content);
        page.setAlignment(Pos.TOP_LEFT);
        page.setMinSize(0, 0);
        // The pane would turn the page for any arrow key that the page has no use for.
        page.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode().isArrowKey() || event.getCode() == KeyCode.HOME || event.getCode() == KeyCode.END) {
                event.consume();
            }
        });
        return new Tab("", page);
    }
}
