package dev.livery.shell.fx.window;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.fx.element.ElementPane;
import dev.livery.shell.internal.dock.DropTarget;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.Style;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.LayoutNode.Group;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A group: its strip of tabs above the active tab's view. */
final class GroupPane extends VBox {
    /** Views shown lately stay in the scene, hidden, so that coming back to one styles nothing. */
    private static final int MAX_KEPT_VIEWS = 16;

    private final String id;
    private final WorkbenchWindows windows;
    private final Context context;
    private final TabStrip strip;
    /** Has the class {@code lv-focused}, which on the group would restyle every view at each change of focus. */
    private final StackPane header = new StackPane();

    private final StackPane content = Nodes.styled(new StackPane(), "lv-content");
    private final Deque<Node> recent = new ArrayDeque<>();
    private @Nullable Label empty;
    private @Nullable Group group;
    private @Nullable Node shown;

    GroupPane(String id, WorkbenchWindows windows, Context context) {
        this.id = id;
        this.windows = windows;
        this.context = context;
        strip = new TabStrip(windows, context);
        getStyleClass().add("lv-group");
        header.getChildren().add(strip);
        header.setMinWidth(0);
        getChildren().addAll(header, content);
        setManaged(false);
        setVgrow(content, Priority.ALWAYS);
        content.setMinSize(0, 0);
        // A view that is too large would otherwise be centred, over the strip.
        content.setAlignment(Pos.TOP_LEFT);
        content.setPrefSize(0, 0);
        Nodes.clip(this);
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> claimFocus());
        content.setOnMousePressed(event -> {
            if (shown instanceof ElementPane view && !Nodes.holdsKeyboard(view)) {
                view.takeKeyboard();
            }
        });
    }

    void show(Group next, Region region, Frame frame) {
        group = next;
        Style.GroupClasses classes = frame.style().group(next, region);
        Nodes.setClass(content, "surface", classes.surface());
        Nodes.setClass(content, "text", classes.text());
        Nodes.setClass(strip, "surface", classes.header());
        Nodes.setClass(strip, "strip", classes.strip());
        strip.show(next, region, frame);
        Nodes.mark(header, "lv-focused", frame.layout().focusedGroup().id().equals(id));
        Nodes.show(strip, next.showStrip() && !next.tabs().isEmpty());
        Tab active = next.active().orElse(null);
        if (active == null) {
            showContent(emptyNotice());
        } else {
            ElementPane view = windows.view(active.id());
            view.setAccessibleText(active.title());
            boolean hadKeyboard = Nodes.holdsKeyboard(content);
            if (showContent(view) && hadKeyboard) {
                view.takeKeyboard();
            }
        }
    }

    private boolean showContent(Node next) {
        if (next.equals(shown) && content.equals(next.getParent())) {
            return false;
        }
        if (shown != null && content.equals(shown.getParent())) {
            Nodes.show(shown, false);
        }
        shown = next;
        recent.removeIf(node -> node.equals(next) || !content.equals(node.getParent()));
        recent.addFirst(next);
        if (recent.size() > MAX_KEPT_VIEWS) {
            content.getChildren().remove(recent.removeLast());
        }
        if (!content.equals(next.getParent())) {
            content.getChildren().add(next);
        }
        Nodes.show(next, true);
        return true;
    }

    private Node emptyNotice() {
        if (empty == null) {
            empty = Nodes.styled(new Label("No open tabs"), "lv-empty");
            StackPane.setAlignment(empty, Pos.CENTER);
        }
        return empty;
    }

    void claimFocus() {
        if (!windows.layout().focusedGroup().id().equals(id)) {
            context.shell.edit(new Edit.Focus(id));
        }
    }

    Group group() {
        return Objects.requireNonNull(group);
    }

    TabStrip strip() {
        return strip;
    }

    DropTarget dropTarget() {
        return new DropTarget(
                id,
                strip.isVisible() ? Nodes.areaInScene(strip) : null,
                strip.first(),
                strip.handles().stream().map(Nodes::areaInScene).toList(),
                Nodes.areaInScene(content));
    }
}
