package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Clicks;
import dev.livery.bar.gtk.base.FocusRing;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.gtk.base.Timer;
import dev.livery.bar.gtk.widget.TrayMenuLine.Content;
import dev.livery.bar.internal.tray.Icon;
import dev.livery.bar.internal.tray.Item;
import dev.livery.bar.internal.tray.MenuEntry;
import dev.livery.bar.internal.tray.MenuEntry.Kind;
import dev.livery.bar.internal.tray.Tray;
import dev.livery.gtk.GtkAccessibleRole;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkEventControllerKey;
import dev.livery.gtk.GtkPolicyType;
import dev.livery.gtk.GtkPopover;
import dev.livery.gtk.GtkPositionType;
import dev.livery.gtk.GtkScrolledWindow;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.gdk.Gdk;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** An item's menu, from the click that asks for it until it closes. A submenu takes its parent's place in the one popover. */
final class TrayMenu {
    private static final int PATIENCE_MILLIS = 3000;
    private static final int KEYBOARD_MILLIS = 200;
    private static final int MAX_HEIGHT = 640;
    private static final int GAP = 6;
    private static final MenuEntry RULE =
            new MenuEntry(-1, Kind.SEPARATOR, "", -1, false, MenuEntry.Mark.OFF, Icon.NONE, List.of());

    private final Owner owner = new Owner();
    private final Timer timer = new Timer();
    private final Surface surface;
    private final Tray tray;
    private final Item item;
    private final GtkWidget anchor;
    private final Runnable otherwise;
    private final GtkPopover popover;
    private final TrayRow<Content> row;
    /** The submenus that have been entered, outermost first. */
    private final List<MenuEntry> trail = new ArrayList<>();

    private List<MenuEntry> top = List.of();
    private List<Content> page = List.of();

    /** Runs {@code otherwise} if the item turns out to have no menu. */
    TrayMenu(Surface outer, GtkWidget anchor, Item item, boolean beside, Runnable otherwise) {
        this.item = item;
        this.anchor = anchor;
        this.otherwise = otherwise;
        surface = outer.ownedBy(owner);
        tray = Tray.of(surface.services());
        GtkBox box = owner.box(true, 0);
        box.addCssClass("tray-menu");
        Accessible.role(box, GtkAccessibleRole.MENU);
        Accessible.name(box, item.title());
        GtkScrolledWindow scroll = owner.keep(GtkScrolledWindow.create());
        scroll.setPolicy(GtkPolicyType.NEVER, GtkPolicyType.AUTOMATIC);
        scroll.setPropagateNaturalWidth(true);
        scroll.setPropagateNaturalHeight(true);
        scroll.setMaxContentHeight(MAX_HEIGHT);
        scroll.setFocusable(false);
        scroll.setChild(box);
        popover = owner.keep(GtkPopover.create());
        popover.addCssClass("tray-menu-popover");
        popover.setHasArrow(false);
        popover.setPosition(beside ? GtkPositionType.RIGHT : GtkPositionType.BOTTOM);
        popover.setOffset(beside ? GAP : 0, beside ? 0 : GAP);
        popover.setChild(scroll);
        // A line must not be destroyed in the middle of its own click.
        row = new TrayRow<>(
                box,
                surface,
                (content, part) -> TrayMenuLine.make(content, part, chosen -> owner.later(() -> choose(chosen))));
        owner.signals.on(popover, "closed", _ -> owner.later(this::close));
        owner.signals.on(
                Clicks.capturing(owner.controller(popover, GtkEventControllerKey.create())),
                "key-pressed",
                key -> key.answer(pressed(key.integer(0))));
        FocusRing.attach(popover, owner);
        owner.onClose(timer::close);
        owner.onClose(tray.openMenu(item, lines -> owner.later(() -> arrived(lines))));
        // A menu that sprang up long after the click would take the keyboard from whatever the user has turned to.
        timer.set(PATIENCE_MILLIS, () -> {
            surface.services().messages().warn("tray: " + item.title() + " is not answering");
            close();
        });
    }

    void close() {
        owner.close();
    }

    private void arrived(List<MenuEntry> lines) {
        boolean first = top.isEmpty();
        top = lines;
        if (lines.isEmpty()) {
            close();
            if (first) {
                otherwise.run();
            }
            return;
        }
        draw();
        if (first) {
            open();
        }
    }

    /** A popup gets the keyboard only if its window has it beforehand. */
    private void open() {
        GtkWindow window = anchor.window();
        boolean borrows = window != null && !window.isActive();
        popover.setParent(anchor);
        owner.onClose(() -> {
            popover.popdown();
            popover.unparent();
            if (borrows) {
                surface.releaseKeyboard().run();
            } else {
                anchor.grabFocus();
            }
        });
        Runnable show = () -> {
            timer.close();
            if (!popover.getVisible() && anchor.getMapped()) {
                popover.popup();
                focus(0);
            }
        };
        if (window != null && borrows) {
            surface.takeKeyboard().run();
            owner.signals.on(window, "notify::is-active", _ -> {
                if (window.isActive()) {
                    show.run();
                }
            });
            timer.set(KEYBOARD_MILLIS, show);
        } else {
            show.run();
        }
    }

    private void draw() {
        List<MenuEntry> lines = top;
        for (int depth = 0; depth < trail.size(); depth++) {
            // Some programs number their whole menu anew with each change.
            MenuEntry entered = trail.get(depth);
            List<MenuEntry> submenus =
                    lines.stream().filter(line -> line.kind() == Kind.SUBMENU).toList();
            Optional<MenuEntry> now = submenus.stream()
                    .filter(line -> line.id() == entered.id())
                    .findFirst()
                    .or(() -> submenus.stream()
                            .filter(line -> line.label().equals(entered.label()))
                            .findFirst());
            if (now.isPresent()) {
                trail.set(depth, now.get());
                lines = now.get().children();
            } else {
                trail.subList(depth, trail.size()).clear();
            }
        }
        boolean indented =
                !trail.isEmpty() || lines.stream().anyMatch(line -> !line.icon().isEmpty());
        List<Content> contents = new ArrayList<>(
                trail.isEmpty()
                        ? List.of()
                        : List.of(new Content(trail.getLast(), true, true), new Content(RULE, false, false)));
        lines.forEach(line -> contents.add(new Content(line, false, indented)));
        Map<String, Content> keyed = new LinkedHashMap<>();
        contents.forEach(
                content -> keyed.put(keyed.size() + " " + content.entry().kind() + content.back(), content));
        page = contents;
        row.show(keyed);
    }

    private void choose(Content content) {
        if (content.back()) {
            leave();
        } else if (content.entry().kind() == Kind.SUBMENU) {
            tray.enterSubmenu(item, content.entry().id());
            trail.add(content.entry());
            draw();
            focus(1);
        } else {
            tray.choose(item, content.entry());
            close();
        }
    }

    private void leave() {
        if (!trail.isEmpty()) {
            int left = trail.removeLast().id();
            tray.leaveSubmenu(item, left);
            draw();
            focus(IntStream.range(0, page.size())
                    .filter(i -> page.get(i).entry().id() == left)
                    .findFirst()
                    .orElse(0));
        }
    }

    /** Focuses the first line from this one on that can be chosen. */
    private void focus(int from) {
        List<GtkWidget> widgets = row.widgets();
        for (int i = 0; i < widgets.size(); i++) {
            if (widgets.get((from + i) % widgets.size()).grabFocus()) {
                return;
            }
        }
    }

    private boolean pressed(int keyval) {
        List<GtkWidget> widgets = row.widgets();
        int at = IntStream.range(0, widgets.size())
                .filter(i -> widgets.get(i).isFocus())
                .findFirst()
                .orElse(-1);
        switch (keyval) {
            case Gdk.KEY_Up -> FocusRing.step(popover, -1);
            case Gdk.KEY_Down -> FocusRing.step(popover, 1);
            case Gdk.KEY_Home -> focus(0);
            case Gdk.KEY_End -> {
                focus(0);
                FocusRing.step(popover, -1);
            }
            case Gdk.KEY_Left, Gdk.KEY_BackSpace -> leave();
            case Gdk.KEY_Right -> {
                if (at >= 0
                        && page.get(at).entry().kind() == Kind.SUBMENU
                        && !page.get(at).back()) {
                    choose(page.get(at));
                }
            }
            case Gdk.KEY_Return, Gdk.KEY_KP_Enter, Gdk.KEY_space -> {
                if (at >= 0) {
                    choose(page.get(at));
                }
            }
            default -> {
                return typed(Gdk.keyvalToUnicode(keyval), at);
            }
        }
        return true;
    }

    /** An access key chooses its line; one that several lines share goes round them. */
    private boolean typed(int letter, int at) {
        int[] lines = IntStream.range(0, page.size())
                .filter(i -> !page.get(i).back() && page.get(i).entry().answersTo(letter))
                .toArray();
        if (lines.length == 1) {
            choose(page.get(lines[0]));
        } else if (lines.length > 1) {
            focus(IntStream.of(lines).filter(i -> i > at).findFirst().orElse(lines[0]));
        }
        return lines.length > 0;
    }
}
