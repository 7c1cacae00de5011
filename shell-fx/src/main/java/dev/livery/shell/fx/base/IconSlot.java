package dev.livery.shell.fx.base;

import dev.livery.theme.fx.FxIcon;
import dev.livery.theme.spi.IconRole;
import javafx.scene.layout.StackPane;

/** A place for an icon that may change or be absent. */
public final class IconSlot extends StackPane {
    private String name = "";

    public IconSlot() {
        setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
        Nodes.show(this, false);
    }

    public void show(String icon) {
        if (!icon.equals(name)) {
            name = icon;
            getChildren().clear();
            if (!icon.isEmpty()) {
                getChildren().add(IconRole.named(icon).map(FxIcon::of).orElseGet(() -> FxIcon.named(icon)));
            }
            Nodes.show(this, !icon.isEmpty());
        }
    }
}
