package dev.livery.theme.swing;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import javax.swing.UIManager;
import javax.swing.plaf.metal.MetalLookAndFeel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Starts each test in a light theme that it can change, and ends it in Metal. */
public abstract class LiveTest {
    protected static final ResolvedTheme LIGHT = Swing.preset("adwaita", ColorMode.LIGHT);
    protected static final ResolvedTheme DARK = Swing.preset("adwaita", ColorMode.DARK);

    protected final ChangingSource source = new ChangingSource(LIGHT);
    protected SwingTheme applied;

    @BeforeEach
    void apply() {
        applied = SwingTheme.apply(source);
    }

    @AfterEach
    void close() {
        Swing.run(applied::close);
        setLook(MetalLookAndFeel.class.getName());
    }

    protected static void setLook(String className) {
        Swing.get(() -> {
            UIManager.setLookAndFeel(className);
            return null;
        });
        Swing.run(() -> {});
    }
}
