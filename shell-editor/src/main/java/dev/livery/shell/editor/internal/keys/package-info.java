/** What keys do to the text, and the settings that they follow. */
@NullMarked
package dev.livery.shell.editor.internal.keys;

import org.jspecify.annotations.NullMarked;
