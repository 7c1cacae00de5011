package dev.livery.shell.internal.document;

import dev.livery.shell.document.DocumentType;

/**
 * A registered type, and its format.
 *
 * @param <T> the content
 */
record Kind<T>(DocumentType<T> type, Format<T> format) {
    @SuppressWarnings("unchecked") // Only DocumentType.ofText makes a type with no reader.
    static <T> Kind<T> of(DocumentType<T> type) {
        return new Kind<>(type, type.reader().isPresent() ? new StreamFormat<>(type) : (Format<T>) TextFormat.INSTANCE);
    }

    String id() {
        return type.id();
    }
}
