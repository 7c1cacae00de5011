/** The programs that the editor suite times. */
@NullMarked
package dev.livery.benchmarks.editor;

import org.jspecify.annotations.NullMarked;
