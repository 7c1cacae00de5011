package dev.livery.shell.fx.window;

import dev.livery.shell.Shortcut;
import dev.livery.shell.appearance.Part;
import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Keys;
import dev.livery.shell.fx.base.LatinKeys;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.fx.base.WholeCharacters;
import dev.livery.shell.fx.element.ElementPane;
import dev.livery.shell.internal.dock.TornOffWindow;
import dev.livery.shell.internal.frontend.FirstSize;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.Style;
import dev.livery.shell.layout.Bounds;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.Window;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.event.Event;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** One window: its groups, and in the main one the bars around them. */
final class ShellWindow {
    private final String id;
    private final WorkbenchWindows windows;
    private final Context context;
    private final Stage stage = new Stage();
    private final Scene scene;
    private final StackPane layers;
    private final DockArea dock;
    private final TopBar topBar;
    private final ElementPane notices;
    private final ElementPane status;
    private final Placement placement;
    private final ObservableList<String> sheets;
    private boolean tookKey;

    ShellWindow(Window window, WorkbenchWindows windows, Context context, ObservableList<String> sheets) {
        this.id = window.id();
        this.windows = windows;
        this.context = context;
        this.sheets = sheets;
        dock = new DockArea(context);
        topBar = new TopBar(context);
        notices = new ElementPane(context);
        status = new ElementPane(context);
        VBox column = new VBox(topBar, dock, notices, status);
        VBox.setVgrow(dock, Priority.ALWAYS);
        column.setMinSize(0, 0);
        Nodes.show(topBar, false);
        layers = Nodes.styled(new StackPane(column), "lv-root");
        Bounds bounds = Placement.opening(FirstSize.zoomed(window.bounds(), context.zoom()));
        scene = new Scene(layers, bounds.width(), bounds.height());
        Bindings.bindContent(scene.getStylesheets(), sheets);
        stage.setScene(scene);
        placement = new Placement(
                stage, window.bounds(), bounds, moved -> context.shell.edit(new Edit.PlaceWindow(id, moved)));
        listen();
    }

    private void listen() {
        stage.setOnCloseRequest(event -> {
            event.consume();
            placement.report();
            context.shell.requestCloseWindow(id);
        });
        stage.focusedProperty().addListener((property, before, focused) -> {
            if (focused) {
                windows.raised(id);
                windows.runLater(this::followKeyboard);
            }
        });
        scene.focusOwnerProperty().addListener((property, before, owner) -> {
            ElementPane.remember(owner);
            // Later, because the keyboard passes through other groups while a frame is shown.
            windows.runLater(this::followKeyboard);
        });
        WholeCharacters.install(scene, context);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        scene.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (tookKey) {
                tookKey = false;
                event.consume();
            }
        });
        scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> tookKey = false);
        scene.addEventFilter(MouseEvent.MOUSE_DRAGGED, windows.drag()::moved);
        scene.addEventFilter(MouseEvent.MOUSE_RELEASED, windows.drag()::released);
    }

    /** Asks the scene, since JavaFX's {@code focusWithin} can stay true in a group that has lost the keyboard. */
    private void followKeyboard() {
        if (stage.isFocused()) {
            dock.visibleGroups().stream().filter(Nodes::holdsKeyboard).forEach(GroupPane::claimFocus);
        }
    }

    private void keyPressed(KeyEvent event) {
        KeyEvent latin = LatinKeys.of(event);
        if (latin != null) {
            // Sent anew, so that fields and editors find their own keys too.
            event.consume();
            Event.fireEvent(event.getTarget(), latin);
            return;
        }
        Shortcut shortcut = Keys.shortcut(event);
        placement.report();
        tookKey = (event.getCode() == KeyCode.ESCAPE && windows.drag().cancel())
                || (shortcut != null && (context.shell.key(shortcut) || opensMenu(shortcut)));
        if (tookKey) {
            event.consume();
        }
    }

    private boolean opensMenu(Shortcut shortcut) {
        boolean covered = layers.getChildren().size() > 1;
        return shortcut.toString().equals("F10") && (covered || topBar.openFirstMenu());
    }

    void show(Frame frame, Window window, boolean reloaded, Map<String, GroupPane> groups) {
        Style style = frame.style();
        Nodes.setClass(layers, "surface", style.surface(style.id(Part.APP)));
        if (id.equals(Layout.MAIN)) {
            stage.setTitle(frame.title());
            topBar.show(frame);
            notices.show(frame.notices());
            status.show(frame.status());
        } else {
            stage.setTitle(TornOffWindow.title(window));
        }
        dock.show(frame.layout(), window, groups);
        placement.follow(window.bounds(), context.zoom(), reloaded);
    }

    void open() {
        if (!stage.isShowing()) {
            stage.show();
        }
    }

    void close() {
        placement.stop();
        Bindings.unbindContent(scene.getStylesheets(), sheets);
        stage.close();
    }

    String id() {
        return id;
    }

    Stage stage() {
        return stage;
    }

    Scene scene() {
        return scene;
    }

    Pane layers() {
        return layers;
    }

    DockArea dock() {
        return dock;
    }
}
