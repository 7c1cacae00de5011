package dev.livery.shell.fx.table;

import dev.livery.shell.internal.table.TableControl;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.TableViewSkin;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;

/** A table view of a {@link Slice}, with a scroll bar for all the rows laid over its own. */
final class RowsView extends Region {
    final Slice slice = new Slice();
    final TableView<Boolean> view = new TableView<>(slice);
    /** Its value is the distance in pixels from the first row to the top of the view. */
    final ScrollBar down = new ScrollBar();

    final ScrollBar across;
    private final TableControl<?> table;
    private final Runnable sliceMoved;
    private final Set<TableRow<Boolean>> rows = Collections.newSetFromMap(new WeakHashMap<>());
    private final Flow flow = new Flow();
    private final Skin skin;
    private int wantedRow = -1;

    RowsView(TableControl<?> table, Runnable sliceMoved) {
        this.table = table;
        this.sliceMoved = sliceMoved;
        view.setSelectionModel(null);
        view.setSortPolicy(_ -> true);
        view.setRowFactory(_ -> new SelectableRow());
        skin = new Skin();
        view.setSkin(skin);
        across = flow.across();
        flow.own().setOpacity(0);
        flow.own().setMouseTransparent(true);
        down.setOrientation(Orientation.VERTICAL);
        down.setMax(0);
        down.valueProperty().addListener((property, before, now) -> setNeedsLayout(true));
        getChildren().addAll(view, down);
        addEventFilter(ScrollEvent.SCROLL, this::wheel);
    }

    /** Takes the number of rows and the selection from the core. */
    void update() {
        setRange();
        cover();
        rows.forEach(row -> row.updateSelected(false));
        setNeedsLayout(true);
    }

    void reveal(int row) {
        if (viewHeight() <= 0) {
            wantedRow = row;
        } else {
            scrollTo(Math.min(row * rowHeight(), Math.max(down.getValue(), (row + 1) * rowHeight() - viewHeight())));
        }
    }

    double rowHeight() {
        return Math.max(1, snapSizeY(view.getFixedCellSize()));
    }

    double viewHeight() {
        return flow.getHeight() - (across.isVisible() ? across.getHeight() : 0);
    }

    double viewWidth() {
        return flow.getWidth() - (flow.own().isVisible() ? flow.own().getWidth() : 0);
    }

    double headerHeight() {
        return flow.getLayoutY();
    }

    @Override
    protected void layoutChildren() {
        view.resize(getWidth(), getHeight());
        view.layout();
        setRange();
        if (wantedRow >= 0 && viewHeight() > 0) {
            reveal(wantedRow);
            wantedRow = -1;
        }
        cover();
        double range = slice.size() * rowHeight() - viewHeight();
        flow.setPosition(range <= 0 ? 0 : Math.clamp((down.getValue() - slice.first() * rowHeight()) / range, 0, 1));
        view.layout();
        Bounds place = flow.localToParent(flow.own().getBoundsInParent());
        down.setVisible(flow.isVisible() && flow.own().isVisible());
        down.resizeRelocate(place.getMinX(), place.getMinY(), place.getWidth(), place.getHeight());
    }

    private void setRange() {
        double all = table.rowCount() * rowHeight();
        double range = Math.max(0, all - Math.max(0, viewHeight()));
        down.setMax(range);
        down.setVisibleAmount(all == 0 ? 0 : range * viewHeight() / all);
        down.setUnitIncrement(rowHeight());
        down.setBlockIncrement(viewHeight());
        scrollTo(down.getValue());
    }

    private void cover() {
        int size = slice.size();
        if (slice.cover(
                (int) (down.getValue() / rowHeight()), (int) (viewHeight() / rowHeight()) + 2, table.rowCount())) {
            if (size != slice.size()) {
                skin.recount();
            }
            rows.forEach(row -> row.updateSelected(false));
            sliceMoved.run();
        }
    }

    private void scrollTo(double top) {
        down.setValue(Math.clamp(top, 0, down.getMax()));
    }

    private void wheel(ScrollEvent event) {
        if (Math.abs(event.getDeltaY()) > Math.abs(event.getDeltaX()) && down.getMax() > 0) {
            scrollTo(down.getValue() - event.getDeltaY());
            event.consume();
        }
    }

    private final class SelectableRow extends TableRow<Boolean> {
        SelectableRow() {
            rows.add(this);
        }

        /** JavaFX calls this for each new index, with the answer of a selection model that is not there. */
        @Override
        public void updateSelected(boolean ignored) {
            super.updateSelected(getIndex() >= 0 && table.isSelected(slice.first() + getIndex()));
        }
    }

    private static final class Flow extends VirtualFlow<TableRow<Boolean>> {
        ScrollBar own() {
            return getVbar();
        }

        ScrollBar across() {
            return getHbar();
        }
    }

    private final class Skin extends TableViewSkin<Boolean> {
        Skin() {
            super(view);
        }

        @Override
        protected VirtualFlow<TableRow<Boolean>> createVirtualFlow() {
            return flow;
        }

        void recount() {
            markItemCountDirty();
            view.requestLayout();
        }
    }
}
