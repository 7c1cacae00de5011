/** Text that is being edited: documents, editors, markers and languages. */
@NullMarked
package dev.livery.shell.text;

import org.jspecify.annotations.NullMarked;
