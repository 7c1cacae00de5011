package dev.livery.theme.swing.internal;

import java.awt.Color;
import java.util.regex.Pattern;
import javax.swing.JComponent;
import javax.swing.UIManager;
import javax.swing.plaf.ComponentUI;
import javax.swing.plaf.UIResource;
import org.jspecify.annotations.Nullable;

/** Keeps the delegate that a program has given to {@code setUI}, which {@code updateUI} would throw away. */
final class CustomDelegates {
    private static final Pattern OF_LIVERY =
            Pattern.compile("(com\\.formdev\\.flatlaf|dev\\.livery\\.theme\\.swing\\.internal)\\..*");
    private static final Pattern OF_A_JDK_LOOK =
            Pattern.compile("(javax\\.swing\\.plaf\\.(metal|synth)|com\\.sun\\.java\\.swing|com\\.apple\\.laf)\\..*");

    private CustomDelegates() {}

    /** Installs a program's delegate again, so that it reads the new colours. Any other is replaced. */
    static void update(JComponent component) {
        ComponentUI delegate = component.getUI();
        if (delegate != null && isCustom(delegate.getClass().getName(), component)) {
            delegate.uninstallUI(component);
            delegate.installUI(component);
        } else {
            component.updateUI();
        }
    }

    private static boolean isCustom(String delegate, JComponent component) {
        if (OF_LIVERY.matcher(delegate).matches()
                || !AddedDefaults.isThemeChange()
                || delegate.equals(UIManager.get(component.getUIClassID()))
                || choosesItsDelegate(component)) {
            return false;
        }
        // A component that was made under another look still has that look's delegate, and its colours.
        Color background = component.isBackgroundSet() ? component.getBackground() : null;
        Color foreground = component.isForegroundSet() ? component.getForeground() : null;
        return !isOfAnotherLook(background)
                && !isOfAnotherLook(foreground)
                && (background instanceof KeyedColor
                        || !OF_A_JDK_LOOK.matcher(delegate).matches());
    }

    private static boolean isOfAnotherLook(@Nullable Color color) {
        return color instanceof UIResource
                && !OF_LIVERY.matcher(color.getClass().getName()).matches();
    }

    private static boolean choosesItsDelegate(JComponent component) {
        try {
            Class<?> owner = component.getClass().getMethod("updateUI").getDeclaringClass();
            return !owner.getModule().equals(JComponent.class.getModule());
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }
}
