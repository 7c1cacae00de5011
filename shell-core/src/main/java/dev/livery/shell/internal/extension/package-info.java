/** What the editor, which is a module of its own, and the workbench know of each other. */
@NullMarked
package dev.livery.shell.internal.extension;

import org.jspecify.annotations.NullMarked;
