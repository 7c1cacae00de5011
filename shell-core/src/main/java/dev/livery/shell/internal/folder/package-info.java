/** What the file tree asks of the disk and the desktop: listings, new names, the trash and the file manager. */
@NullMarked
package dev.livery.shell.internal.folder;

import org.jspecify.annotations.NullMarked;
