/** What any compositor reports, in one shape. */
@NullMarked
package dev.livery.bar.internal.compositor.model;

import org.jspecify.annotations.NullMarked;
