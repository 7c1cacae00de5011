/** Keeps unsaved text across a quit or a crash. */
@NullMarked
package dev.livery.shell.editor.internal.draft;

import org.jspecify.annotations.NullMarked;
