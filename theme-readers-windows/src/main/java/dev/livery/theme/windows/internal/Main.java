package dev.livery.theme.windows.internal;

import dev.livery.theme.SystemTheme;
import dev.livery.theme.spi.DesktopSettings;
import dev.livery.theme.spi.IconData;
import dev.livery.theme.spi.IconRequest;
import dev.livery.theme.spi.IconRole;
import dev.livery.theme.spi.ReadRequest;
import java.util.List;
import java.util.Optional;

/** Prints all that Windows reported and what Livery made of it, for a bug report. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        WindowsReader reader = new WindowsReader();
        // The theme below has the same diagnostics.
        ReadRequest request = ReadRequest.of(System.getenv(), diagnostic -> {});
        if (!reader.isApplicable(request)) {
            System.err.println("This reader is for Windows, and this system is " + System.getProperty("os.name") + ".");
            System.exit(1);
        }
        System.out.println("[system]");
        for (String property : List.of("os.name", "os.version", "os.arch", "java.version")) {
            print(property, System.getProperty(property));
        }
        System.out.println("\n[raw values]");
        reader.rawValues(request).forEach(Main::print);

        System.out.println("\n[theme]");
        SystemTheme theme = SystemTheme.read();
        print("mode", theme.mode());
        print("accessibility", theme.accessibility());
        for (DesktopSettings.Value value : reader.read(request).values()) {
            print((value.mode() == null ? "" : value.mode() + ".") + value.key().path(), value.value());
        }
        theme.diagnostics().forEach(diagnostic -> print("diagnostic", diagnostic));

        System.out.println("\n[icons]");
        IconRequest size = IconRequest.of(32, 1, theme.active());
        for (IconRole role : IconRole.values()) {
            Optional<IconData> icon = new SegoeIcons().icon(role, size);
            print(
                    role.toString(),
                    icon.map(data -> data.origin().orElse("") + ", " + data).orElse("none"));
        }
    }

    private static void print(String name, Object value) {
        System.out.println(name + " = " + value);
    }
}
