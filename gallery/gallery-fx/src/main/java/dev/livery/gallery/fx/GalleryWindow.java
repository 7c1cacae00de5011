package dev.livery.gallery.fx;

import dev.livery.gallery.GalleryModel;
import dev.livery.gallery.Glyph;
import dev.livery.gallery.Page;
import dev.livery.gallery.Status;
import dev.livery.theme.fx.FxTheme;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The frame around the pages: navigation, switches and status. */
final class GalleryWindow implements AutoCloseable {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 820;

    private final GalleryModel model;
    private final FxTheme theme;
    private final ListView<Page> navigation = new ListView<>(FXCollections.observableArrayList(Page.values()));
    private final ScrollPane viewport = new ScrollPane();
    private final Map<Page, Node> builtPages = new EnumMap<>(Page.class);
    private final Scene scene;

    GalleryWindow(GalleryModel model, Page first) {
        this.model = model;
        theme = FxTheme.apply(model);
        viewport.setFitToWidth(true);
        viewport.setFitToHeight(true);
        navigation.getSelectionModel().selectedItemProperty().addListener((_, _, page) -> turnTo(page));
        navigation.getSelectionModel().select(first);

        VBox top = new VBox(new SwitchBar(model, theme.themeProperty()).node(), problemBanner(model));
        top.setMinHeight(Region.USE_PREF_SIZE);
        VBox main = new VBox(top, Layouts.grow(viewport), statusBar());
        double zoom = theme.getTheme().zoom();
        scene = new Scene(new HBox(sidebar(), Layouts.grow(main)), Math.rint(WIDTH * zoom), Math.rint(HEIGHT * zoom));
        scene.getStylesheets()
                .add(Objects.requireNonNull(GalleryWindow.class.getResource("gallery.css"))
                        .toExternalForm());
    }

    /** Opens the window; the result completes when it is closed. */
    static CompletableFuture<Boolean> open(GalleryModel model) {
        GalleryWindow window = new GalleryWindow(model, Page.OVERVIEW);
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Stage stage = new Stage();
        stage.setTitle("Livery gallery");
        stage.setScene(window.scene);
        stage.setOnHidden(_ -> {
            window.close();
            closed.complete(true);
        });
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        if (screen.getWidth() < window.scene.getWidth() || screen.getHeight() < window.scene.getHeight()) {
            stage.setWidth(Math.min(window.scene.getWidth(), screen.getWidth()));
            stage.setHeight(Math.min(window.scene.getHeight(), screen.getHeight()));
        }
        window.scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+Q"), stage::close);
        stage.show();
        return closed;
    }

    static Image picture(GalleryModel model, Page page) {
        try (GalleryWindow window = new GalleryWindow(model, page)) {
            return window.picture();
        }
    }

    Image picture() {
        // Tables and wrapped text learn their sizes from a first layout.
        for (int pass = 0; pass < 3; pass++) {
            scene.getRoot().applyCss();
            scene.getRoot().layout();
        }
        return scene.snapshot(null);
    }

    Scene scene() {
        return scene;
    }

    @Override
    public void close() {
        theme.close();
    }

    private void turnTo(@Nullable Page page) {
        if (page != null) {
            viewport.setContent(builtPages.computeIfAbsent(page, this::build));
            viewport.setVvalue(0);
        }
    }

    private Node build(Page page) {
        List<Node> sections = switch (page) {
            case OVERVIEW -> OverviewPage.sections();
            case BUTTONS -> ButtonsPage.sections();
            case INPUTS -> InputsPage.sections();
            case TOGGLES -> TogglesPage.sections();
            case RANGES -> RangesPage.sections();
            case DATA -> DataPage.sections();
            case CONTAINERS -> ContainersPage.sections();
            case WINDOWS -> WindowsPage.sections();
            case POPUPS -> PopupsPage.sections();
            case TEXT -> TextPage.sections();
            case ICONS -> IconsPage.sections(model, theme.themeProperty());
            case COLORS -> ColorsPage.sections(theme.themeProperty());
        };
        VBox heading = new VBox(Layouts.label(page.title(), "dialog-title"), Layouts.label(page.summary(), "muted"));
        VBox content = Layouts.styled(new VBox(Layouts.styled(heading, "page-heading")), "page");
        content.getChildren().addAll(sections);
        content.setMinHeight(Region.USE_PREF_SIZE);
        return content;
    }

    private Node sidebar() {
        navigation.setAccessibleText("Pages");
        navigation.setCellFactory(_ -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Page page, boolean empty) {
                super.updateItem(page, empty);
                setText(page == null ? null : page.title());
                setGraphic(page == null ? null : Strokes.icon(Glyph.of(page)));
            }
        });
        VBox sidebar = new VBox(Layouts.label("Livery", "section-heading", "brand"), Layouts.grow(navigation));
        return Layouts.styled(sidebar, "sidebar", "navigation");
    }

    private static Node problemBanner(GalleryModel model) {
        Label banner = Layouts.label("", "problem");
        banner.setWrapText(true);
        banner.setMinHeight(Region.USE_PREF_SIZE);
        banner.visibleProperty().bind(banner.textProperty().isNotEmpty());
        banner.managedProperty().bind(banner.visibleProperty());
        model.onProblem(problem -> Platform.runLater(() -> banner.setText(problem)));
        return banner;
    }

    private Node statusBar() {
        Label summary = Layouts.label("", "caption");
        summary.textProperty().bind(theme.themeProperty().map(Status::of));
        Label toolkit = Layouts.label("JavaFX " + System.getProperty("javafx.version"), "caption", "muted");
        toolkit.setMinWidth(Region.USE_PREF_SIZE);
        return Layouts.styled(new HBox(summary, Layouts.spacer(), toolkit), "status-bar");
    }
}
