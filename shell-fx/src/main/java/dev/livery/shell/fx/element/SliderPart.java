package dev.livery.shell.fx.element;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.element.SliderValues;
import dev.livery.shell.view.SliderElement;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** A slider whose values are whole steps. */
final class SliderPart extends FxPart<SliderElement, Slider> {
    private double latest;

    SliderPart(Context context) {
        super(SliderElement.class, Nodes.styled(new Slider(), "lv-slider"), context);
        node.valueProperty().addListener((property, before, place) -> change(SliderElement::name, this::moved));
        node.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            int steps = switch (event.getCode()) {
                case UP -> 1;
                case DOWN -> -1;
                case PAGE_UP -> SliderValues.PAGE;
                case PAGE_DOWN -> -SliderValues.PAGE;
                default -> 0;
            };
            if (steps != 0) {
                event.consume();
                node.adjustValue(node.getValue() + steps * node.getBlockIncrement());
            }
        });
    }

    @Override
    void show(@Nullable SliderElement before, SliderElement slider) {
        latest = slider.value();
        node.setAccessibleText(slider.name());
        node.setMin(slider.min());
        node.setMax(slider.max());
        node.setBlockIncrement(slider.step());
        node.setValue(SliderValues.shown(slider));
    }

    private void moved(SliderElement slider) {
        double value = SliderValues.nearest(slider, node.getValue());
        if (value != latest) {
            latest = value;
            slider.onChange().accept(value);
        }
    }
}
