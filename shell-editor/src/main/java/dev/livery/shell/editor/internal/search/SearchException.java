package dev.livery.shell.editor.internal.search;

/** Why a search or a replacement cannot go on, in words for the user. */
final class SearchException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SearchException(String message) {
        super(message, null, false, false);
    }
}
