/** Reading and safely writing a user's files. */
@NullMarked
package dev.livery.shell.internal.file;

import org.jspecify.annotations.NullMarked;
