package dev.livery.theme.macos.appkit;

import com.sun.jna.Pointer;
import dev.livery.theme.Subscription;
import dev.livery.theme.spi.ReadRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One observer of the system's notifications, which exists while anyone listens. It lives on the main thread. */
public final class Notifications {
    private static final String COLOR_PREFERENCES = "AppleColorPreferencesChangedNotification";
    private static final List<String> DISTRIBUTED =
            List.of("AppleInterfaceThemeChangedNotification", COLOR_PREFERENCES, "AppleShowScrollBarsSettingChanged");
    private static final List<String> LOCAL = List.of(
            "NSSystemColorsDidChangeNotification",
            "NSPreferredScrollerStyleDidChangeNotification",
            "NSApplicationDidFinishLaunchingNotification");

    /** Otherwise AppKit holds distributed notifications back while System Settings is in front. */
    private static final long DELIVER_IMMEDIATELY = 4;

    /** {@code NSColor} may still give the old accent when the notification comes. JavaFX waits as long. */
    private static final long ACCENT_LAG_MILLIS = 1000;

    private static final String ADD = "addObserver:selector:name:object:";
    private static final String CHANGED = "liveryThemeChanged:";
    private static final String COLORS_CHANGED = "liveryColorsChanged:";
    private static final String KEY_PATH = "effectiveAppearance";

    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
    private static final Procedure ON_CHANGE = Notifications::onChange;
    private static final Procedure ON_COLOR_CHANGE = Notifications::onColorChange;

    private static @Nullable Pointer observerClass;
    private static @Nullable Notifications current;

    private final Pointer observer = ObjC.object(observerClass(), "new");
    private final Set<Pointer> centers = new HashSet<>();
    private @Nullable Pointer observedApplication;

    private Notifications() {}

    public static Subscription subscribe(ReadRequest request, Runnable changed) {
        // An object of its own, so that closing twice cannot remove another watch of the same callback.
        Runnable listener = () -> changed.run();
        LISTENERS.add(listener);
        MainThread.post(() -> {
            update(request::report);
            // A change may have come before the observer stood.
            announce();
        });
        return () -> {
            LISTENERS.remove(listener);
            MainThread.post(() -> update(request::report));
        };
    }

    static boolean isWatching() {
        return !LISTENERS.isEmpty();
    }

    static void announce() {
        LISTENERS.forEach(Runnable::run);
    }

    // A notification comes on whichever thread posted it.
    private static void onChange() {
        MainThread.post(() -> update(problem -> {}));
        announce();
    }

    private static void onColorChange() {
        onChange();
        List<Runnable> told = List.copyOf(LISTENERS);
        CompletableFuture.delayedExecutor(ACCENT_LAG_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> told.stream().filter(LISTENERS::contains).forEach(Runnable::run));
    }

    private static void update(Consumer<String> problems) {
        Notifications standing = current;
        if (isWatching()) {
            if (standing == null) {
                current = standing = new Notifications();
                standing.observeCenters(problems);
            }
            attempt(problems, standing::observeApplication);
        } else if (standing != null) {
            current = null;
            MainThreadFacts.forget();
            standing.close();
        }
    }

    private void observeCenters(Consumer<String> problems) {
        Pointer changed = ObjC.selector(CHANGED);
        for (String name : DISTRIBUTED) {
            attempt(
                    problems,
                    () -> ObjC.tell(
                            center(ObjC.type("NSDistributedNotificationCenter"), "defaultCenter"),
                            ADD + "suspensionBehavior:",
                            observer,
                            name.equals(COLOR_PREFERENCES) ? ObjC.selector(COLORS_CHANGED) : changed,
                            ObjC.string(name),
                            Pointer.NULL,
                            DELIVER_IMMEDIATELY));
        }
        for (String name : LOCAL) {
            attempt(
                    problems,
                    () -> ObjC.tell(
                            center(ObjC.type("NSNotificationCenter"), "defaultCenter"),
                            ADD,
                            observer,
                            changed,
                            ObjC.constant(name),
                            Pointer.NULL));
        }
        attempt(
                problems,
                () -> ObjC.tell(
                        center(SystemQueries.workspace(), "notificationCenter"),
                        ADD,
                        observer,
                        changed,
                        ObjC.constant("NSWorkspaceAccessibilityDisplayOptionsDidChangeNotification"),
                        Pointer.NULL));
    }

    private Pointer center(Pointer owner, String selector) {
        Pointer center = ObjC.object(owner, selector);
        centers.add(center);
        return center;
    }

    // The effective appearance changes after the distributed notification, and under Auto perhaps without one.
    private void observeApplication() {
        Pointer application = MainThread.application();
        if (application != null && observedApplication == null) {
            ObjC.tell(
                    application,
                    "addObserver:forKeyPath:options:context:",
                    observer,
                    ObjC.string(KEY_PATH),
                    0L,
                    Pointer.NULL);
            observedApplication = application;
        }
    }

    private void close() {
        centers.forEach(center -> ObjC.tell(center, "removeObserver:", observer));
        if (observedApplication != null) {
            ObjC.tell(observedApplication, "removeObserver:forKeyPath:", observer, ObjC.string(KEY_PATH));
        }
        ObjC.tell(observer, "release");
    }

    private static void attempt(Consumer<String> problems, Runnable registration) {
        try {
            registration.run();
        } catch (IllegalStateException e) {
            problems.accept("some changes will not be noticed: " + e.getMessage());
        }
    }

    private static Pointer observerClass() {
        Pointer type = observerClass;
        if (type == null) {
            Pointer method = ObjC.function(ON_CHANGE);
            // Class names are global, and another class loader may hold a copy of this module.
            String name = "LiveryThemeObserver" + Long.toHexString(Pointer.nativeValue(method));
            type = ObjC.call(Pointer.class, "objc_allocateClassPair", ObjC.type("NSObject"), name, 0L);
            ObjC.run("class_addMethod", type, ObjC.selector(CHANGED), method, "v@:@");
            ObjC.run("class_addMethod", type, ObjC.selector(COLORS_CHANGED), ObjC.function(ON_COLOR_CHANGE), "v@:@");
            ObjC.run(
                    "class_addMethod",
                    type,
                    ObjC.selector("observeValueForKeyPath:ofObject:change:context:"),
                    method,
                    "v@:@@@^v");
            ObjC.run("objc_registerClassPair", type);
            observerClass = type;
        }
        return type;
    }
}
