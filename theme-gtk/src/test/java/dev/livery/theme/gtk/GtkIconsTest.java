package dev.livery.theme.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.Accessibility;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.Theme;
import dev.livery.theme.gtk.internal.icon.Snapshots;
import dev.livery.theme.spi.IconRole;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.gnome.gdk.MemoryFormat;
import org.gnome.gdk.MemoryTexture;
import org.gnome.gdk.Paintable;
import org.gnome.gio.BytesIcon;
import org.gnome.gio.EmblemedIcon;
import org.gnome.gio.FileIcon;
import org.gnome.gio.Icon;
import org.gnome.gio.ThemedIcon;
import org.gnome.gtk.Image;
import org.gnome.gtk.Snapshot;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnGtk.class)
@Tag("display")
class GtkIconsTest {
    private static final Rgba GREEN = Rgba.rgb(0x00c000);
    private static final String SQUARE =
            "<svg xmlns='http://www.w3.org/2000/svg' width='16' height='16'><path d='M0 0h16v16H0z' fill='#00c000'/></svg>";

    private final ResolvedTheme material = Stage.theme("material", ColorMode.LIGHT);

    @Test
    void aRoleTakesTheColourOfItsText() {
        Stage.apply(material);
        Stage.addApplicationCss("image { color: #00c000; -gtk-icon-size: 48px; }");
        Image image = Stage.show(GtkIcons.image(IconRole.ACTION_SAVE));

        Stage.until("a green icon", () -> Stage.count(image, GREEN) > 100);
        assertThat(image.getWidth()).isEqualTo(48);
    }

    @Test
    void aZoomedIconKeepsTheArtworkOfItsUnzoomedSize() {
        Stage.apply(Theme.preset("kde-breeze")
                .merge(Theme.parse("icon_set = 'freedesktop'\nicon_theme = 'Adwaita'", "icons"))
                .resolve(ColorMode.LIGHT, 192));
        Stage.addApplicationCss("image { color: #00c000; }");
        Image image = Stage.show(GtkIcons.image(IconRole.FOLDER_CLOSED));

        assertThat(image.getWidth()).isEqualTo(32);
        Stage.until("a symbolic folder", () -> Stage.count(image, GREEN) > 100);
    }

    @Test
    void anIconFollowsTheIconSet() {
        Dial dial = new Dial(material);
        Stage.apply(dial);
        Image image = Stage.show(GtkIcons.image(IconRole.ACTION_SAVE));
        assertThat(Stage.moves(image)).isFalse();

        ResolvedTheme lucide = Theme.preset("material")
                .merge(Theme.builder().iconSet("lucide").build())
                .resolve(ColorMode.LIGHT);
        assertThat(Stage.changesAfter(image, () -> dial.turnTo(lucide))).isTrue();
    }

    @Test
    void eachKindOfGIconIsDrawn() throws IOException {
        Stage.apply(material);
        Path file = Files.writeString(Path.of(System.getenv("HOME"), "square.svg"), SQUARE);
        Icon ofFile = new FileIcon(org.gnome.gio.File.newForPath(file.toString()));
        Icon ofBytes = new BytesIcon(SQUARE.getBytes(StandardCharsets.UTF_8));
        Icon texture = new MemoryTexture(1, 1, MemoryFormat.R8G8B8, new byte[] {0, (byte) 0xc0, 0}, 3);
        for (Icon icon : List.of(ofFile, ofBytes, texture, new EmblemedIcon(ofBytes, null))) {
            Stage.awaitFill(Stage.show(Image.fromPaintable(GtkIcons.of(icon))), GREEN);
        }

        Stage.addApplicationCss("image { color: #00c000; -gtk-icon-size: 48px; }");
        Icon names = ThemedIcon.fromNames(new String[] {"no-such-icon", "document-save"});
        Image named = Stage.show(Image.fromPaintable(GtkIcons.of(names)));
        Stage.until("the second name's icon", () -> Stage.count(named, GREEN) > 100);
    }

    @Test
    void aPaintableOutlivesItsJavaReference() {
        Stage.apply(material);
        Image image = Image.fromPaintable(GtkIcons.of(new BytesIcon(SQUARE.getBytes(StandardCharsets.UTF_8))));
        System.gc();
        Stage.awaitFill(Stage.show(image), GREEN);
    }

    @Test
    void drawingIconsPilesUpNoReferencesToTheSnapshot() {
        Stage.apply(material);
        Paintable icon = GtkIcons.of(IconRole.ACTION_SAVE);
        Paintable throughGtk = new Paintable.Paintable$Impl(icon.handle());
        Snapshot snapshot = new Snapshot();
        for (int i = 0; i < 5; i++) {
            throughGtk.snapshot(snapshot, 16, 16);
            icon.snapshot(snapshot, 16, 16);
        }

        assertThat(Snapshots.references(snapshot)).isBetween(1, 2);
        assertThat(snapshot.toNode()).isNotNull();
    }

    @Test
    void theLoadingIndicatorMovesOnlyWhileItShowsAndMotionIsWelcome() {
        Stage.apply(material);
        Paintable loading = GtkIcons.loading();
        AtomicInteger redraws = new AtomicInteger();
        loading.onInvalidateContents(redraws::incrementAndGet);
        Image image = Stage.show(Image.fromPaintable(loading));
        assertThat(Stage.moves(image)).isTrue();

        image.setVisible(false);
        int before = redraws.get();
        assertThat(Stage.soon(() -> redraws.get() > before + 1)).isFalse();

        Stage.apply(material.withAccessibility(new Accessibility(false, true, false, 1)));
        assertThat(Stage.moves(Stage.show(Image.fromPaintable(loading)))).isFalse();
    }
}
