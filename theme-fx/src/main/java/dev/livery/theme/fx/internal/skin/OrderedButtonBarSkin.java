package dev.livery.theme.fx.internal.skin;

import java.util.List;
import javafx.css.CssMetaData;
import javafx.css.SimpleStyleableDoubleProperty;
import javafx.css.SimpleStyleableStringProperty;
import javafx.css.Styleable;
import javafx.css.StyleablePropertyFactory;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.skin.ButtonBarSkin;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The stock skin, with the order of the buttons and the gap between them taken from CSS. */
public final class OrderedButtonBarSkin extends ButtonBarSkin {
    private static final String STOCK_ORDER = new ButtonBar().getButtonOrder();

    private final Arrangement arrangement = new Arrangement();
    private String themedOrder = STOCK_ORDER;

    public OrderedButtonBarSkin(ButtonBar bar) {
        super(bar);
        ((HBox) getChildren().get(getChildren().size() - 1)).spacingProperty().bind(arrangement.gap);
        getChildren().add(0, arrangement);
        registerChangeListener(arrangement.order, changed -> reorder());
    }

    @Override
    public void dispose() {
        if (getSkinnable() != null) {
            getChildren().remove(arrangement);
        }
        super.dispose();
    }

    /** An order that the application chose stays. */
    private void reorder() {
        ButtonBar bar = getSkinnable();
        if (themedOrder.equals(bar.getButtonOrder())
                && !bar.buttonOrderProperty().isBound()) {
            themedOrder = switch (arrangement.order.getValueSafe()) {
                case "primary-left" -> ButtonBar.BUTTON_ORDER_WINDOWS;
                // The stock order for Linux puts Cancel to the right of Yes.
                case "primary-right" -> ButtonBar.BUTTON_ORDER_MAC_OS;
                default -> STOCK_ORDER;
            };
            bar.setButtonOrder(themedOrder);
        }
    }

    /** An unseen node holds the properties, since those of a skin that CSS chose miss the first style pass. */
    private static final class Arrangement extends Region {
        private static final double STOCK_GAP = 10;
        private static final StyleablePropertyFactory<Arrangement> STYLEABLES =
                new StyleablePropertyFactory<>(Region.getClassCssMetaData());
        private static final CssMetaData<Arrangement, String> ORDER =
                STYLEABLES.createStringCssMetaData("-livery-order", node -> node.order, "");
        private static final CssMetaData<Arrangement, Number> GAP =
                STYLEABLES.createSizeCssMetaData("-livery-gap", node -> node.gap, STOCK_GAP);

        final SimpleStyleableStringProperty order = new SimpleStyleableStringProperty(ORDER, "");
        final SimpleStyleableDoubleProperty gap = new SimpleStyleableDoubleProperty(GAP, STOCK_GAP);

        Arrangement() {
            getStyleClass().add("arrangement");
            setManaged(false);
        }

        @Override
        public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
            return STYLEABLES.getCssMetaData();
        }
    }
}
