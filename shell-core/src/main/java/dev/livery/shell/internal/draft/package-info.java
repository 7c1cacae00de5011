/** Unsaved work, kept so that it outlasts a crash. */
@NullMarked
package dev.livery.shell.internal.draft;

import org.jspecify.annotations.NullMarked;
