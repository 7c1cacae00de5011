package dev.livery.shell.fx.element;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.view.SwitchElement;
import javafx.scene.control.CheckBox;
import org.jspecify.annotations.Nullable;

/** A check box, which the theme draws as a switch. */
final class SwitchPart extends FxPart<SwitchElement, CheckBox> {
    SwitchPart(Context context) {
        super(SwitchElement.class, Nodes.styled(new CheckBox(), "switch", "lv-switch"), context);
        node.setMnemonicParsing(false);
        node.setAccessibleRoleDescription("switch");
        node.setOnAction(event ->
                change(SwitchElement::label, toggle -> toggle.onChange().accept(node.isSelected())));
    }

    @Override
    void show(@Nullable SwitchElement before, SwitchElement toggle) {
        node.setText(toggle.label());
        node.setSelected(toggle.isOn());
    }
}
