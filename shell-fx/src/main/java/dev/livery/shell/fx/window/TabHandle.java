package dev.livery.shell.fx.window;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.IconSlot;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.Tab;
import javafx.geometry.Pos;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** One tab in a strip. */
final class TabHandle extends HBox {
    private final String tabId;
    private final WorkbenchWindows windows;
    private final Context context;
    private final IconSlot icon = Nodes.styled(new IconSlot(), "lv-tab-icon");
    private final Label title = Nodes.styled(new Label(), "lv-tab-title");
    private final Label hint = Nodes.styled(new Label(), "lv-tab-hint");
    private final Region glyph = Nodes.glyph("tab");
    private final StackPane close = Nodes.styled(new CloseButton(), "lv-tab-close");
    private @Nullable Tab shown;
    private Frame.@Nullable TabMarks shownMarks;
    private Frame.TabPlace place = Frame.TabPlace.NONE;
    private boolean active;
    private boolean pinned;
    private boolean closable;

    TabHandle(String tabId, WorkbenchWindows windows, Context context) {
        this.tabId = tabId;
        this.windows = windows;
        this.context = context;
        getStyleClass().add("lv-tab");
        setAccessibleRole(AccessibleRole.TAB_ITEM);
        setAlignment(Pos.CENTER_LEFT);
        setFillHeight(false);
        setHgrow(title, Priority.ALWAYS);
        title.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        close.getChildren().add(glyph);
        close.setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren().addAll(icon, title, hint, close);
        Nodes.tip(this, () -> place.path().isEmpty() && title.isTextTruncated() ? title.getText() : place.path());
        setOnMousePressed(this::pressed);
        setOnMouseClicked(this::clicked);
        setOnContextMenuRequested(event -> {
            context.shell.requestTabMenu(tabId);
            event.consume();
        });
    }

    /** Returns whether anything has changed. */
    @SuppressWarnings("ReferenceEquality") // What has not changed is the same object.
    boolean show(Tab tab, boolean isActive, Frame.TabMarks marks) {
        if (tab.equals(shown) && isActive == active && marks == shownMarks) {
            return false;
        }
        shown = tab;
        shownMarks = marks;
        boolean dirty = marks.dirty().contains(tabId);
        active = isActive;
        pinned = tab.pinned();
        closable = tab.closable();
        title.setText(tab.title().replace('\n', ' '));
        place = marks.placeOf(tabId);
        hint.setText(place.hint().replace('\n', ' '));
        Nodes.show(hint, !place.hint().isEmpty());
        icon.show(marks.icons().getOrDefault(tab.view(), ""));
        Nodes.setClass(
                title,
                "text",
                tab.textAppearance().isEmpty() ? "" : context.style().text(tab.textAppearance()));
        Nodes.mark(this, "lv-active", active);
        Nodes.mark(this, "lv-dirty", dirty);
        Nodes.mark(this, "lv-pinned", pinned);
        Nodes.mark(this, "lv-fixed", !closable);
        Nodes.show(close, closable || dirty || pinned);
        setAccessibleHelp(place.path());
        setAccessibleText(place.qualify(tab.title()) + (dirty ? ", unsaved" : "") + (pinned ? ", pinned" : ""));
        close.setAccessibleText((pinned ? "Unpin " : "Close ") + place.qualify(tab.title()));
        return true;
    }

    String tabId() {
        return tabId;
    }

    String title() {
        return title.getText();
    }

    private void pressed(MouseEvent event) {
        if (event.getButton() == MouseButton.PRIMARY && !isOnButton(event)) {
            windows.enter(tabId);
            windows.drag().pressed(this, event);
        }
    }

    private void clicked(MouseEvent event) {
        if (event.getButton() == MouseButton.MIDDLE) {
            context.shell.requestClose(tabId);
        } else if (event.getButton() == MouseButton.PRIMARY && isOnButton(event)) {
            pressButton();
        } else if (event.getButton() == MouseButton.PRIMARY
                && event.getClickCount() == 2
                && event.isStillSincePress()) {
            Layout layout = windows.layout();
            layout.groupOf(tabId)
                    .ifPresent(group -> context.shell.edit(
                            layout.maximized().filter(group.id()::equals).isPresent()
                                    ? new Edit.Restore()
                                    : new Edit.Maximize(group.id())));
        }
    }

    private boolean isOnButton(MouseEvent event) {
        return (pinned || closable) && Nodes.isInside((Node) event.getTarget(), close);
    }

    private void pressButton() {
        if (pinned) {
            context.shell.edit(new Edit.Pin(tabId, false));
        } else {
            context.shell.requestClose(tabId);
        }
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return attribute == AccessibleAttribute.SELECTED
                ? active
                : super.queryAccessibleAttribute(attribute, parameters);
    }

    @Override
    public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
        switch (action) {
            case REQUEST_FOCUS, FIRE -> context.shell.edit(new Edit.Activate(tabId));
            case SHOW_MENU -> context.shell.requestTabMenu(tabId);
            default -> super.executeAccessibleAction(action, parameters);
        }
    }

    /** Lighter than a button, of which a strip would need one for each tab. */
    private final class CloseButton extends StackPane {
        CloseButton() {
            setAccessibleRole(AccessibleRole.BUTTON);
        }

        @Override
        public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
            if (action == AccessibleAction.FIRE) {
                pressButton();
            }
        }
    }
}
