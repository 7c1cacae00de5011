package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkNotebook;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.view.TabsElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gnome.gtk.Box;
import org.gnome.gtk.Label;
import org.gnome.gtk.Notebook;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** A notebook, in which a tab stays with its page's widget. */
final class TabsPart extends BasePart<TabsElement, Notebook> {
    private List<Page> pages = List.of();
    private boolean arranging;

    /** The notebook holds a box, since a part's widget may be taken from its parent at any time. */
    private record Page(Widget content, Box holder, Label title) {}

    TabsPart(RenderContext context) {
        super(context, TabsElement.class, Make.widget(GtkNotebook.create().proxy()));
        widget.addCssClass("lv-pages");
        widget.setShowBorder(false);
        widget.setScrollable(true);
        signals.on(widget, "notify::page", _ -> {
            if (!arranging && widget.getCurrentPage() >= 0) {
                change(tabs -> tabs.onChange().accept(widget.getCurrentPage()));
            }
        });
    }

    @Override
    void show(@Nullable TabsElement before, TabsElement tabs) {
        Widgets.name(widget, tabs.name());
        showTabs();
    }

    @Override
    public void setChildren(List<Widget> children) {
        arranging = true;
        Map<Widget, Page> kept = new HashMap<>();
        for (Page page : pages) {
            if (children.contains(page.content)) {
                kept.put(page.content, page);
            } else {
                widget.removePage(widget.pageNum(page.holder));
            }
        }
        List<Page> next = new ArrayList<>();
        for (Widget child : children) {
            Page page = kept.computeIfAbsent(child, this::addPage);
            widget.reorderChild(page.holder, next.size());
            next.add(page);
        }
        pages = next;
        showTabs();
        arranging = false;
    }

    @Override
    public boolean showsChild(int index) {
        return index == widget.getCurrentPage();
    }

    @Override
    Widget keyboardTarget() {
        return widget;
    }

    @Override
    boolean fillsRow() {
        return true;
    }

    private Page addPage(Widget content) {
        Page page = new Page(content, Widgets.column(), Make.label());
        page.holder.setHomogeneous(true);
        page.holder.append(content);
        widget.appendPage(page.holder, page.title);
        return page;
    }

    private void showTabs() {
        List<String> titles = shown().titles();
        if (titles.size() == pages.size()) {
            for (int i = 0; i < titles.size(); i++) {
                pages.get(i).title.setLabel(Widgets.whole(titles.get(i)));
            }
            if (shown().selected() >= 0 && shown().selected() < titles.size()) {
                widget.setCurrentPage(shown().selected());
            }
        }
    }
}
