package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.compositor.DesktopFiles;
import dev.livery.bar.internal.compositor.DockItem;
import dev.livery.bar.internal.compositor.Pin;
import dev.livery.bar.internal.compositor.model.Scope;
import dev.livery.bar.internal.compositor.model.Toplevel;
import dev.livery.bar.internal.config.Fields;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A dock's pinned programs. They are looked up again when a program comes or goes, which costs an idle bar nothing. */
final class DockPins {
    private final Fields spec;
    private final Surface surface;
    private final CompositorRow<DockItem> row;
    private List<Pin> pins = List.of();
    private @Nullable Set<String> running;
    private @Nullable Runnable update;
    private boolean looking;
    private boolean outdated;

    private DockPins(Fields spec, Surface surface, CompositorRow<DockItem> row) {
        this.spec = spec;
        this.surface = surface;
        this.row = row;
    }

    static void follow(Fields spec, Surface surface, CompositorRow<DockItem> row) {
        new DockPins(spec, surface, row).look();
    }

    private void look() {
        outdated = looking;
        if (!looking) {
            looking = true;
            surface.services()
                    .get(DesktopFiles.class, DesktopFiles::new)
                    .findPins(spec, update == null, now -> surface.owner().later(() -> found(now)));
        }
    }

    private void found(List<Pin> now) {
        pins = now;
        looking = false;
        if (update == null) {
            update = row.follow(spec, surface, this::items);
        } else {
            update.run();
        }
        if (outdated) {
            look();
        }
    }

    private List<DockItem> items(Scope scope) {
        Set<String> before = running;
        running = scope.snapshot().windows().stream().map(Toplevel::appId).collect(Collectors.toSet());
        if (before != null && !before.equals(running)) {
            look();
        }
        return DockItem.of(spec, scope, pins);
    }
}
