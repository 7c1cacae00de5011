/** Man pages and shell completion, written from the model that the command parses with. */
@NullMarked
package dev.livery.cli.manual;

import org.jspecify.annotations.NullMarked;
