/** Keeps documents, their files, their drafts and their tabs in step. */
@NullMarked
package dev.livery.shell.internal.document;

import org.jspecify.annotations.NullMarked;
