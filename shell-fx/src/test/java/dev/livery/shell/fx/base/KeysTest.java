package dev.livery.shell.fx.base;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.Shortcut;
import java.util.HashSet;
import java.util.Set;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

class KeysTest {
    @Test
    void everyNamedKeyIsOneThatAKeysFileCanName() {
        Set<String> names = new HashSet<>();
        for (KeyCode code : KeyCode.values()) {
            Shortcut shortcut =
                    Keys.shortcut(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, true, false, false));
            if (shortcut != null) {
                assertThat(Shortcut.parse("Ctrl+" + shortcut.key()).key()).isEqualTo(shortcut.key());
                names.add(shortcut.key());
            }
        }
        // Letters, digits, function keys, named keys and signs.
        assertThat(names).hasSize(26 + 10 + 24 + 16 + 12);
    }
}
