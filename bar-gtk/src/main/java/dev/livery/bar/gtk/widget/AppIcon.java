package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.compositor.DesktopFiles;
import dev.livery.gtk.GtkAccessibleRole;
import dev.livery.gtk.GtkImage;
import java.util.List;

/** An application's icon: the one that is given, else its app id's, else its desktop file's, else a generic one. */
final class AppIcon {
    private static final String GENERIC = "application-x-executable-symbolic";

    final GtkImage image;
    private final Surface surface;
    private List<String> wanted = List.of();

    AppIcon(Surface surface, int size, String styleClass) {
        this.surface = surface;
        image = surface.owner().keep(GtkImage.create());
        image.setPixelSize(size);
        image.addCssClass(styleClass);
        Accessible.role(image, GtkAccessibleRole.PRESENTATION);
    }

    void show(String given, String appId) {
        List<String> request = List.of(given, appId);
        if (request.equals(wanted)) {
            return;
        }
        wanted = request;
        // An application chooses its own id, which must not get to name a file.
        if (!given.isEmpty() || (!appId.isEmpty() && !appId.contains("/") && Icons.isInTheme(appId))) {
            Icons.show(image, given.isEmpty() ? appId : given);
            return;
        }
        Icons.show(image, GENERIC);
        surface.services()
                .get(DesktopFiles.class, DesktopFiles::new)
                .findIcon(
                        appId,
                        found -> surface.owner().later(() -> {
                            if (request.equals(wanted)
                                    && (found.startsWith("/") || (!found.isEmpty() && Icons.isInTheme(found)))) {
                                Icons.show(image, found);
                            }
                        }));
    }
}
