package dev.livery.theme;

import dev.livery.theme.spi.DesktopSettings;
import dev.livery.theme.spi.ReadRequest;
import dev.livery.theme.spi.ThemeReader;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;

/** Readers that tests install as a jar would: through a service file. */
public final class Readers {
    static volatile DesktopSettings settings;
    static volatile CountDownLatch release;
    static final List<Runnable> WATCHERS = new CopyOnWriteArrayList<>();

    private Readers() {}

    static void say(DesktopSettings.Builder builder) {
        settings = builder == null ? null : builder.build();
        WATCHERS.forEach(Runnable::run);
    }

    /** Gives whatever the test last set, and fails when that was null. */
    public static class Scripted implements ThemeReader {
        @Override
        public String name() {
            return getClass().getSimpleName().toLowerCase(Locale.ROOT);
        }

        @Override
        public boolean isApplicable(ReadRequest request) {
            return true;
        }

        @Override
        public DesktopSettings read(ReadRequest request) throws IOException {
            DesktopSettings now = settings;
            if (now == null) {
                throw new IOException("no answer");
            }
            return now;
        }

        @Override
        public Subscription watch(ReadRequest request, Runnable changed) {
            WATCHERS.add(changed);
            return () -> WATCHERS.remove(changed);
        }
    }

    public static class Outranking extends Scripted {
        @Override
        public int priority() {
            return 1;
        }

        @Override
        public DesktopSettings read(ReadRequest request) {
            return DesktopSettings.builder()
                    .set(ThemeKeys.DEFAULTS_ACCENT_COLOR, Rgba.parse("#123456"), "test")
                    .build();
        }
    }

    public static class Throwing extends Scripted {
        @Override
        public DesktopSettings read(ReadRequest request) {
            throw new UnsatisfiedLinkError("no such library");
        }
    }

    public static class Foreign extends Throwing {
        @Override
        public boolean isApplicable(ReadRequest request) {
            return false;
        }
    }

    public static class Hanging extends Scripted {
        @Override
        public DesktopSettings read(ReadRequest request) {
            hang();
            return DesktopSettings.builder().build();
        }
    }

    /** Hangs while it is told to, and then answers what was true when it was asked. */
    public static class Stalling extends Scripted {
        static volatile boolean stalled;

        @Override
        public DesktopSettings read(ReadRequest request) throws IOException {
            DesktopSettings asked = super.read(request);
            if (stalled) {
                hang();
            }
            return asked;
        }
    }

    public static class ForcingDark extends Outranking {
        @Override
        public DesktopSettings read(ReadRequest request) {
            return DesktopSettings.builder().mode(ColorMode.DARK, "test").build();
        }
    }

    public static class NeverCreated extends Foreign {
        public NeverCreated() {
            hang();
        }
    }

    private static void hang() {
        try {
            release.await();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
