package dev.livery.agent.isolated;

import dev.livery.agent.Agent;
import dev.livery.agent.Hook;
import dev.livery.agent.HookHandler;
import dev.livery.agent.Messages;
import dev.livery.theme.fx.FxTheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Objects;
import javafx.application.Application;
import org.jspecify.annotations.Nullable;

/** Applies the theme wherever JavaFX or the program would install Modena or Caspian. */
public final class FxHandler implements HookHandler {
    private static final ClassLoader BUNDLE = FxHandler.class.getClassLoader();
    private static final String DATA_URL = "data:";

    private volatile boolean programHasOwnSheet;

    // These belong to the JavaFX thread.
    private @Nullable FxTheme applied;
    private @Nullable String ownSheet;
    private boolean onlyNaming;

    @Override
    public @Nullable Object handle(Hook hook, @Nullable Object argument) throws IOException, ClassNotFoundException {
        String text = (String) argument;
        return switch (hook) {
            case FX_SKIN -> text != null && text.startsWith("dev.livery.theme.fx.") ? skin(text) : null;
            case FX_SCENE_SHEET, FX_SUBSCENE_SHEET -> text == null || isOwnCall() ? null : sceneSheetRequested(text);
            default -> isOwnCall() ? ownSheetSet(text) : sheetRequested(text);
        };
    }

    /** Once the theme has stepped aside, such a name comes from the program's own Livery. */
    private @Nullable Class<?> skin(String name) throws ClassNotFoundException {
        return applied == null ? null : BUNDLE.loadClass(name);
    }

    /** An answer leaves the scene with no sheet of its own, so that it takes the application's. */
    private @Nullable Object sceneSheetRequested(String url) throws ClassNotFoundException {
        if (url.isBlank()) {
            return null;
        }
        if (isStock(url)) {
            // JavaFX installs the application's sheet as this class starts, and the scene may hold no control.
            Class.forName("javafx.scene.control.Control", true, BUNDLE);
            return programHasOwnSheet ? null : HANDLED;
        }
        if (Agent.options().force()) {
            return HANDLED;
        }
        sayOwnLook(url);
        return null;
    }

    private static void sayOwnLook(@Nullable String url) {
        Messages.ownLook(url == null || url.startsWith(DATA_URL) ? "a style sheet" : url);
    }

    private @Nullable Object ownSheetSet(@Nullable String url) throws IOException {
        if (onlyNaming) {
            return HANDLED;
        }
        Object answer = null;
        if (url != null && url.startsWith(DATA_URL) && !readsDataUrls()) {
            loadThroughFile(url);
            answer = HANDLED;
        }
        ownSheet = url;
        return answer;
    }

    private void loadThroughFile(String dataUrl) throws IOException {
        Path file = Files.createTempFile("livery-", ".css");
        file.toFile().deleteOnExit();
        Files.write(file, Base64.getDecoder().decode(dataUrl.substring(dataUrl.indexOf(',') + 1)));
        Application.setUserAgentStylesheet(file.toUri().toString());
        // The connector would take the file's URL for a later choice of the program's.
        onlyNaming = true;
        Application.setUserAgentStylesheet(dataUrl);
        onlyNaming = false;
    }

    private @Nullable Object sheetRequested(@Nullable String url) {
        // JavaFX lets this property win over every call.
        String override = System.getProperty("javafx.userAgentStylesheetUrl");
        String wanted = override != null ? override : url;
        if (!isStock(wanted)
                && !Objects.equals(wanted, ownSheet)
                && !Agent.options().force()) {
            sayOwnLook(wanted);
            programHasOwnSheet = true;
            return stepAside(url);
        }
        programHasOwnSheet = false;
        System.clearProperty("javafx.userAgentStylesheetUrl");
        if (applied == null) {
            applied = FxTheme.apply(ChosenTheme.fromOptions());
        } else {
            // Application has already noted the program's choice.
            Application.setUserAgentStylesheet(ownSheet);
        }
        return HANDLED;
    }

    private @Nullable Object stepAside(@Nullable String url) {
        if (applied == null) {
            return null;
        }
        // The program may have kept the theme's URL, to go back to it.
        String last = ownSheet;
        applied.close();
        applied = null;
        Application.setUserAgentStylesheet(url);
        ownSheet = last;
        return HANDLED;
    }

    private static boolean isStock(@Nullable String url) {
        return url == null
                || url.equalsIgnoreCase(Application.STYLESHEET_MODENA)
                || url.equalsIgnoreCase(Application.STYLESHEET_CASPIAN)
                || url.matches(".*com/sun/javafx/scene/control/skin/(modena/modena|caspian/caspian)\\.[bc]ss");
    }

    /** They came with JavaFX 17. */
    private static boolean readsDataUrls() {
        return !System.getProperty("javafx.version", "").matches("(9|1[0-6])(\\D.*)?");
    }

    /** Whether the call into JavaFX that has led here came from the bundle. */
    private static boolean isOwnCall() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                        .dropWhile(type -> !isFx(type))
                        .dropWhile(FxHandler::isFx)
                        .findFirst()
                        .filter(type -> BUNDLE.equals(type.getClassLoader()))
                        .isPresent());
    }

    private static boolean isFx(Class<?> type) {
        return type.getName().startsWith("javafx.") || type.getName().startsWith("com.sun.javafx.");
    }
}
