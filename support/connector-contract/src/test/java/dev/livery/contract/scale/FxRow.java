package dev.livery.contract.scale;

import dev.livery.theme.fx.FxIcon;
import dev.livery.theme.fx.FxTheme;
import dev.livery.theme.spi.IconRole;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.StageStyle;

final class FxRow {
    private FxRow() {}

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            FxTheme.apply(Row.theme(arguments));
            open();
        });
    }

    /** A click blanks the window and opens another over it. */
    private static void open() {
        HBox row = new HBox(4);
        row.setFillHeight(false);
        for (Piece piece : Piece.values()) {
            Node node = create(piece);
            node.setFocusTraversable(false);
            StackPane frame = new StackPane(node);
            frame.setStyle("-fx-border-width: 2; -fx-border-color: " + Row.FX.frameHex(piece));
            frame.setMinWidth(StackPane.USE_PREF_SIZE);
            row.getChildren().add(frame);
        }
        double scale = Screen.getPrimary().getOutputScaleX();
        Stage stage = new Stage(StageStyle.UNDECORATED);
        stage.setScene(new Scene(row, Row.WIDTH / scale, Row.HEIGHT / scale));
        stage.setX(0);
        stage.setY(Row.FX.top() / scale);
        row.setOnMouseClicked(event -> {
            row.setVisible(false);
            open();
        });
        stage.show();
        System.out.println("opened at " + stage.getOutputScaleX());
    }

    private static Node create(Piece piece) {
        return switch (piece) {
            case TEXT -> new Label(Piece.SAMPLE);
            case ICON -> FxIcon.of(IconRole.ACTION_ADD);
            case CHECK_BOX -> new CheckBox();
            case RADIO_BUTTON -> new RadioButton();
            case SLIDER -> {
                Slider slider = new Slider(0, 100, 50);
                slider.setPrefWidth(60);
                yield slider;
            }
            case SCROLL_BAR -> {
                ScrollBar bar = new ScrollBar();
                bar.setPrefWidth(60);
                yield bar;
            }
            case BUTTON -> new Button("Button text");
        };
    }
}
