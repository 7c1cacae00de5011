package dev.livery.theme.linux.css;

import org.jspecify.annotations.Nullable;

/** Why a value or an import gives nothing. */
final class CssException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** GTK drops a value that it cannot parse as it loads the sheet, so the one before it still holds. */
    final boolean isSyntax;

    /** The innermost declaration in which it happened. */
    @Nullable
    String origin;

    private CssException(String message, boolean isSyntax) {
        super(message, null, false, false);
        this.isSyntax = isSyntax;
    }

    static CssException syntax(String message) {
        return new CssException(message, true);
    }

    static CssException unusable(String message) {
        return new CssException(message, false);
    }
}
