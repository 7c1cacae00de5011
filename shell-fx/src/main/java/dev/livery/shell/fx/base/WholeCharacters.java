package dev.livery.shell.fx.base;

import java.util.List;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Scene;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Restores typed characters above U+FFFF, which JavaFX spoils on Linux: it cuts a key's character to 16 bits, and reads
 * an input method's UTF-8 as JNI's, which has no sequences of four bytes. Each event comes straight after its commit.
 */
public final class WholeCharacters {
    private static boolean started = !System.getProperty("os.name", "").equals("Linux")
            || "Headless".equals(System.getProperty("glass.platform"));

    private boolean dropsTyped;

    private WholeCharacters() {}

    public static void install(Scene scene, Context context) {
        WholeCharacters characters = new WholeCharacters();
        scene.addEventFilter(KeyEvent.KEY_PRESSED, characters::pressed);
        scene.addEventFilter(KeyEvent.KEY_TYPED, characters::typed);
        scene.addEventFilter(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, WholeCharacters::composed);
        scene.focusOwnerProperty().subscribe((before, owner) -> {
            if (!started && owner != null && owner.getInputMethodRequests() != null) {
                started = true;
                // Linking native calls would hold up the first frame.
                Thread.ofPlatform().daemon().name("livery-input-hook").start(() -> listen(context));
            }
        });
    }

    private static void listen(Context context) {
        try {
            CommitHook.install();
        } catch (Throwable e) {
            Platform.runLater(
                    () -> context.shell.report("Preparing for typed emoji, which must be pasted instead,", e));
        }
    }

    private void pressed(KeyEvent event) {
        String whole = CommitHook.take();
        dropsTyped = false;
        if (isSpoiled(whole) && event.getText().equals(cut(whole))) {
            event.consume();
            Event.fireEvent(
                    event.getTarget(),
                    new KeyEvent(KeyEvent.KEY_TYPED, whole, "", KeyCode.UNDEFINED, false, false, false, false));
            dropsTyped = true;
        }
    }

    private void typed(KeyEvent event) {
        if (dropsTyped) {
            event.consume();
        }
        dropsTyped = false;
    }

    private static void composed(InputMethodEvent event) {
        String whole = event.getCommitted().isEmpty() ? "" : CommitHook.take();
        if (isSpoiled(whole)) {
            event.consume();
            Event.fireEvent(event.getTarget(), new InputMethodEvent(event.getEventType(), List.of(), whole, 0));
        }
    }

    private static boolean isSpoiled(String text) {
        return text.codePointCount(0, text.length()) < text.length();
    }

    private static String cut(String text) {
        char low = (char) text.codePointAt(0);
        return low == 0 ? "" : String.valueOf(low);
    }
}
