/** Lets a second start of a product hand its files to the window that is open, through a Unix-domain socket. */
@NullMarked
package dev.livery.shell.internal.instance;

import org.jspecify.annotations.NullMarked;
