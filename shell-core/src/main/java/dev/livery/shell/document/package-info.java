/** Views of files, which the workbench opens, saves and keeps drafts of, and the file tree. */
@NullMarked
package dev.livery.shell.document;

import org.jspecify.annotations.NullMarked;
