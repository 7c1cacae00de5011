package dev.livery.shell.internal.api;

import dev.livery.shell.MenuItem;
import dev.livery.shell.ToolbarItem;
import dev.livery.shell.ToolbarPlacement;
import dev.livery.shell.layout.Bounds;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The contents of a mode. It is changed only while it is being copied. */
public final class ModeData {
    public final boolean launcher;
    public Layout layout;
    public Bounds bounds;
    public String title = "";
    public Map<String, List<MenuItem>> menus = new LinkedHashMap<>();
    public List<ToolbarItem> toolbar = List.of();
    public ToolbarPlacement placement = ToolbarPlacement.BELOW_MENU;
    public String searchPlaceholder = "";
    public String searchCommand = "";
    public String status = "";
    public boolean showsMenus;
    public boolean showsToolbar;
    public boolean showsStatus;
    public boolean standardMenus = true;
    public boolean standardToolbar;
    public @Nullable String project;
    public boolean ownLayout;

    public ModeData(boolean launcher, Layout layout) {
        this.launcher = launcher;
        this.layout = layout;
        bounds = launcher ? Bounds.sized(980, 720, false) : Bounds.sized(1280, 800, false);
        showsMenus = showsToolbar = showsStatus = standardToolbar = !launcher;
    }

    public static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    public ModeData require(boolean isLauncher) {
        if (launcher != isLauncher) {
            throw new IllegalArgumentException("expected a mode from Mode." + (isLauncher ? "launcher" : "workspace"));
        }
        return this;
    }

    public ModeData copy() {
        ModeData copy = new ModeData(launcher, layout);
        copy.bounds = bounds;
        copy.title = title;
        copy.menus = new LinkedHashMap<>(menus);
        copy.toolbar = toolbar;
        copy.placement = placement;
        copy.searchPlaceholder = searchPlaceholder;
        copy.searchCommand = searchCommand;
        copy.status = status;
        copy.showsMenus = showsMenus;
        copy.showsToolbar = showsToolbar;
        copy.showsStatus = showsStatus;
        copy.standardMenus = standardMenus;
        copy.standardToolbar = standardToolbar;
        copy.project = project;
        copy.ownLayout = ownLayout;
        return copy;
    }

    public Layout firstLayout() {
        return layout.apply(new Edit.PlaceWindow(Layout.MAIN, bounds));
    }

    public String fileName() {
        if (launcher) {
            return "launcher.json";
        }
        return project != null && ownLayout
                ? "project-" + UUID.nameUUIDFromBytes(project.getBytes(StandardCharsets.UTF_8)) + ".json"
                : "layout.json";
    }
}
