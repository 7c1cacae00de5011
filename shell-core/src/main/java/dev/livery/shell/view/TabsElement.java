package dev.livery.shell.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Pages under a row of tabs. A page keeps its widgets while it is hidden; give it a key if pages come and go. */
public final class TabsElement implements Element.Other {
    private final String name;
    private final List<String> titles;
    private final List<Element> pages;
    private final int selected;
    private final Consumer<Integer> onChange;

    TabsElement(String name, List<String> titles, List<Element> pages, int selected, Consumer<Integer> onChange) {
        this.name = name;
        this.titles = titles;
        this.pages = pages;
        this.selected = selected;
        this.onChange = onChange;
    }

    /** Adds a page at the end. */
    public TabsElement withPage(String title, Element content) {
        List<String> moreTitles = new ArrayList<>(titles);
        List<Element> morePages = new ArrayList<>(pages);
        moreTitles.add(title);
        morePages.add(content);
        return new TabsElement(name, List.copyOf(moreTitles), List.copyOf(morePages), selected, onChange);
    }

    /** Lets the model say which page shows. Otherwise that is left to the user. */
    public TabsElement selecting(int index, Consumer<Integer> action) {
        return new TabsElement(name, titles, pages, index, action);
    }

    public String name() {
        return name;
    }

    public List<String> titles() {
        return titles;
    }

    public List<Element> pages() {
        return pages;
    }

    /** Returns the index of the page to show, or -1 if the user alone chooses. */
    public int selected() {
        return selected;
    }

    public Consumer<Integer> onChange() {
        return onChange;
    }
}
