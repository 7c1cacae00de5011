package dev.livery.gallery.fx;

import static dev.livery.gallery.fx.Layouts.disabled;
import static dev.livery.gallery.fx.Layouts.grow;
import static dev.livery.gallery.fx.Layouts.high;
import static dev.livery.gallery.fx.Layouts.label;
import static dev.livery.gallery.fx.Layouts.labelFor;
import static dev.livery.gallery.fx.Layouts.line;
import static dev.livery.gallery.fx.Layouts.named;
import static dev.livery.gallery.fx.Layouts.spacer;
import static dev.livery.gallery.fx.Layouts.styled;

import dev.livery.gallery.GalleryModel;
import dev.livery.gallery.IconCatalog;
import dev.livery.gallery.IconEntry;
import dev.livery.gallery.IconListing;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.fx.FxIcon;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The icon browser. */
final class IconsPage {
    private static final List<Integer> SIZES = List.of(16, 24, 32, 48);

    private final TextField search = named("Search", InputsPage.prompting("Search roles and names"));
    private final Label summary = label("", "caption", "muted");
    private final HBox details = styled(line(), "card", "section");
    private final ObservableValue<ResolvedTheme> theme;
    private final IconGrid grid;
    private final IconListing listing = new IconListing(Platform::runLater, this::filter, summary::setText);

    private IconsPage(ObservableValue<ResolvedTheme> theme) {
        this.theme = theme;
        grid = new IconGrid(theme);
        details.setFillHeight(false);
        grid.selected().subscribe(this::describe);
        search.textProperty().subscribe(this::filter);
        search.setOnAction(_ -> grid.node().requestFocus());
        filter();
        theme.subscribe(listing::follow);
    }

    static List<Node> sections(GalleryModel model, ObservableValue<ResolvedTheme> theme) {
        IconsPage page = new IconsPage(theme);
        Node sets = setSwitch(model, theme);
        Node loading = FxIcon.loading();
        return List.of(
                line(grow(page.search), labelFor("_Set", sets), sets, labelFor("Spinner", loading), loading),
                grow(styled(new VBox(grow(high(200, page.grid.node())), page.summary), "icon-results")),
                page.details);
    }

    private static Node setSwitch(GalleryModel model, ObservableValue<ResolvedTheme> theme) {
        ComboBox<String> box = new ComboBox<>();
        AtomicBoolean following = new AtomicBoolean();
        theme.subscribe(applied -> {
            // A set that the theme brings is no choice of the user, and must not outlast the theme.
            following.set(true);
            List<String> sets = IconCatalog.sets(applied);
            if (!sets.equals(box.getItems())) {
                box.getItems().setAll(sets);
            }
            box.setValue(applied.iconSet());
            following.set(false);
        });
        box.valueProperty().addListener((_, _, set) -> {
            if (set != null && !following.get()) {
                model.select(model.switches().withIconSet(set));
            }
        });
        return box;
    }

    private void filter() {
        IconCatalog found = listing.catalog().matching(search.getText());
        grid.show(found);
        summary.setText(found.summary());
    }

    private void describe(@Nullable IconEntry entry) {
        details.setVisible(entry != null);
        if (entry == null) {
            return;
        }
        String call = (entry.role() == null ? "FxIcon.named(" : "FxIcon.of(") + entry.literal() + ")";
        details.getChildren()
                .setAll(new VBox(label(entry.name(), "section-heading"), label(call, "monospace", "muted")), spacer());
        for (int size : SIZES) {
            FxIcon icon = IconGrid.iconOf(entry);
            icon.setSize(size * theme.getValue().zoom());
            details.getChildren().add(icon);
        }
        details.getChildren().addAll(styled(sample("Primary", entry), "primary"), disabled(sample("Disabled", entry)));
    }

    private static Button sample(String text, IconEntry entry) {
        Button button = new Button(text, IconGrid.iconOf(entry));
        button.setMinWidth(Region.USE_PREF_SIZE);
        return button;
    }
}
