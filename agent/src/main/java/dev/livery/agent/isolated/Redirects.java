package dev.livery.agent.isolated;

import dev.livery.agent.AgentLookAndFeel;
import dev.livery.theme.ThemeChoice;
import java.util.Arrays;
import java.util.ServiceLoader;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** What the bundled classes call in place of the methods of these names; see {@link CallRedirector}. */
public final class Redirects {
    private Redirects() {}

    /**
     * The original asks the thread's loader, which is the program's. That lacks the bundled readers, and may have
     * providers for another copy of the service.
     */
    public static <S> ServiceLoader<S> load(Class<S> service) {
        return ServiceLoader.load(service, Redirects.class.getClassLoader());
    }

    public static <S> ServiceLoader<S> load(Class<S> service, @Nullable ClassLoader ignored) {
        return load(service);
    }

    public static <S> ServiceLoader<S> load(ModuleLayer ignored, Class<S> service) {
        return load(service);
    }

    /** Lists the look under a class name that the program can load. */
    public static void installLookAndFeel(String name, String ignored) {
        if (Arrays.stream(UIManager.getInstalledLookAndFeels())
                .noneMatch(look -> AgentLookAndFeel.CLASS_NAME.equals(look.getClassName()))) {
            UIManager.installLookAndFeel(name, AgentLookAndFeel.CLASS_NAME);
        }
    }

    /** The look and feel follows the desktop. Here that is the theme which the options choose. */
    public static ThemeChoice desktop() {
        return ChosenTheme.fromOptions();
    }
}
