/** Tells the type of a file by the shared MIME database of freedesktop.org. */
@NullMarked
package dev.livery.icons.internal.mime;

import org.jspecify.annotations.NullMarked;
