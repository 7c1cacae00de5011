package dev.livery.theme.fx;

import dev.livery.icons.CustomRole;
import dev.livery.icons.FileType;
import dev.livery.theme.fx.internal.icon.IconPainter;
import dev.livery.theme.fx.internal.icon.IconSubject;
import dev.livery.theme.fx.internal.icon.StyleKey;
import dev.livery.theme.spi.IconRole;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.css.CssMetaData;
import javafx.css.SimpleStyleableDoubleProperty;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.StyleConverter;
import javafx.css.Styleable;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/**
 * An icon from the theme of its scene. It follows the theme's icon set and icon theme, takes the colour of
 * the text around it if it is symbolic, and is drawn for the pixels of the screen that it is on.
 *
 * {@snippet :
 * Button save = new Button("Save", FxIcon.of(IconRole.ACTION_SAVE));
 * }
 *
 * <p>Its style class is {@code themed-icon}. This class alone needs the module {@code dev.livery.icons}; without
 * that, its factories throw {@link IllegalStateException}.
 */
public final class FxIcon extends Region {
    private static final double DEFAULT_SIZE = 16;
    private static final CssMetaData<FxIcon, Number> SIZE =
            new StyleKey<>("-fx-icon-size", StyleConverter.getSizeConverter(), DEFAULT_SIZE, icon -> icon.size);
    private static final CssMetaData<FxIcon, Color> COLOR =
            new StyleKey<>("-fx-icon-color", StyleConverter.getColorConverter(), Color.BLACK, icon -> icon.color);
    private static final List<CssMetaData<? extends Styleable, ?>> STYLE_KEYS = Stream.concat(
                    Region.getClassCssMetaData().stream(), Stream.of(SIZE, COLOR))
            .toList();

    private final SimpleStyleableDoubleProperty size =
            new SimpleStyleableDoubleProperty(SIZE, this, "size", DEFAULT_SIZE);
    private final SimpleStyleableObjectProperty<Color> color =
            new SimpleStyleableObjectProperty<>(COLOR, this, "color", Color.BLACK);
    private final IconPainter painter;

    private FxIcon(IconSubject subject) {
        requireIconsModule();
        getStyleClass().add("themed-icon");
        setAccessibleRole(
                subject instanceof IconSubject.Loading ? AccessibleRole.PROGRESS_INDICATOR : AccessibleRole.IMAGE_VIEW);
        setAccessibleText(subject.spokenName());
        setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        painter = new IconPainter(this, subject);
        getChildren().add(painter.view());
        size.addListener((property, before, now) -> requestLayout());
        color.addListener((property, before, now) -> requestLayout());
    }

    /** Returns the icon of a role. */
    public static FxIcon of(IconRole role) {
        return new FxIcon(new IconSubject.Role(role));
    }

    /** Returns the icon of one of the application's own roles. */
    public static FxIcon custom(CustomRole role) {
        return new FxIcon(new IconSubject.Custom(role));
    }

    /** Returns the icon of a file or a MIME type. */
    public static FxIcon file(FileType type) {
        return new FxIcon(new IconSubject.OfFile(Objects.requireNonNull(type, "type")));
    }

    /** Returns the icon that the icon theme has under a name, such as {@code folder-music-symbolic}. */
    public static FxIcon named(String name) {
        return new FxIcon(new IconSubject.Named(name));
    }

    /** Returns the set's loading indicator. It moves only while it shows, and not at all under reduced motion. */
    public static FxIcon loading() {
        return new FxIcon(new IconSubject.Loading());
    }

    /** The side of the icon in logical pixels, {@code -fx-icon-size} in CSS. Unless set, it is the theme's. */
    public DoubleProperty sizeProperty() {
        return size;
    }

    /** Returns the value of {@link #sizeProperty()}. */
    public double getSize() {
        return size.get();
    }

    /** Sets the value of {@link #sizeProperty()}. */
    public void setSize(double pixels) {
        size.set(pixels);
    }

    /** The colour of a symbolic icon, {@code -fx-icon-color} in CSS. Unless set, it is that of the text around it. */
    public ObjectProperty<Color> colorProperty() {
        return color;
    }

    /** Returns the value of {@link #colorProperty()}. */
    public Color getColor() {
        return color.get();
    }

    /** Sets the value of {@link #colorProperty()}. */
    public void setColor(Color value) {
        color.set(Objects.requireNonNull(value, "color"));
    }

    /** Returns the CSS properties of this class. */
    public static List<CssMetaData<? extends Styleable, ?>> getClassCssMetaData() {
        return STYLE_KEYS;
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return STYLE_KEYS;
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return switch (attribute) {
            case CHILDREN -> FXCollections.emptyObservableList();
            case INDETERMINATE -> getAccessibleRole() == AccessibleRole.PROGRESS_INDICATOR;
            default -> super.queryAccessibleAttribute(attribute, parameters);
        };
    }

    @Override
    protected double computePrefWidth(double height) {
        return snappedLeftInset() + side() + snappedRightInset();
    }

    @Override
    protected double computePrefHeight(double width) {
        return snappedTopInset() + side() + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        double spareWidth = getWidth() - computePrefWidth(-1);
        double spareHeight = getHeight() - computePrefHeight(-1);
        painter.view().setLayoutX(snapPositionX(snappedLeftInset() + spareWidth / 2));
        painter.view().setLayoutY(snapPositionY(snappedTopInset() + spareHeight / 2));
        painter.paint(side(), Objects.requireNonNullElse(color.get(), Color.BLACK));
    }

    private int side() {
        return (int) Math.max(0, Math.round(size.get()));
    }

    private static void requireIconsModule() {
        try {
            Class.forName("dev.livery.icons.Icons", false, FxIcon.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(
                    "FxIcon needs dev.livery:icons; on the module path, also add 'requires dev.livery.icons'", e);
        }
    }
}
