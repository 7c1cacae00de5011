/** The text editor's control. */
@NullMarked
package dev.livery.shell.fx.text;

import org.jspecify.annotations.NullMarked;
