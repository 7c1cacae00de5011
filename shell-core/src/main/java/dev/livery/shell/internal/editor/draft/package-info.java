/** Keeps unsaved text across a quit or a crash. */
@NullMarked
package dev.livery.shell.internal.editor.draft;

import org.jspecify.annotations.NullMarked;
