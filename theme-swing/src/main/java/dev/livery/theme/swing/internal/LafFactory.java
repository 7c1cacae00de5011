package dev.livery.theme.swing.internal;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import javax.swing.LookAndFeel;

/** A way to turn a theme into a look and feel. */
public interface LafFactory {
    LookAndFeel create(ResolvedTheme theme);

    /** Makes the global settings of FlatLaf that the look and feel needs. Closing the result puts back the old. */
    Subscription prepare(ResolvedTheme theme);
}
