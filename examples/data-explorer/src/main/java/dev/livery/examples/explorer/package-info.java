/** A plugin that shows, filters, charts and edits CSV files, with no toolkit code. */
@NullMarked
package dev.livery.examples.explorer;

import org.jspecify.annotations.NullMarked;
