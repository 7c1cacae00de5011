package dev.livery.shell.fx.element;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.view.RadiosElement;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A column of radio buttons. */
final class RadiosPart extends FxPart<RadiosElement, VBox> {
    private final ToggleGroup group = new ToggleGroup();
    private final List<RadioButton> buttons = new ArrayList<>();

    RadiosPart(Context context) {
        super(RadiosElement.class, Nodes.styled(new VBox(), "lv-radios"), context);
        node.setMaxHeight(Region.USE_PREF_SIZE);
        group.selectedToggleProperty().addListener((property, before, chosen) -> {
            if (chosen instanceof RadioButton button) {
                change(RadiosElement::name, radios -> radios.onChange().accept(buttons.indexOf(button)));
            }
        });
    }

    @Override
    void show(@Nullable RadiosElement before, RadiosElement radios) {
        node.setAccessibleText(radios.name());
        while (buttons.size() > radios.options().size()) {
            buttons.removeLast().setToggleGroup(null);
        }
        while (buttons.size() < radios.options().size()) {
            RadioButton button = new RadioButton();
            button.setMnemonicParsing(false);
            button.setToggleGroup(group);
            buttons.add(button);
        }
        for (int i = 0; i < buttons.size(); i++) {
            buttons.get(i).setText(radios.options().get(i));
            buttons.get(i).setSelected(i == radios.selected());
        }
        Nodes.setChildren(node.getChildren(), buttons);
    }

    @Override
    public boolean focus() {
        if (buttons.isEmpty() || node.isDisabled()) {
            return false;
        }
        context.focus(group.getSelectedToggle() instanceof RadioButton chosen ? chosen : buttons.getFirst());
        return true;
    }
}
