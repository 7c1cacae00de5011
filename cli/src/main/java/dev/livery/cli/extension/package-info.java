/** The jars that people drop into a folder named {@code extensions}. */
@NullMarked
package dev.livery.cli.extension;

import org.jspecify.annotations.NullMarked;
