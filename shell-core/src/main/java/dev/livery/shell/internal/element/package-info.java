/** What inputs, forms, splits, images and canvases do, which is the same in every front-end. */
@NullMarked
package dev.livery.shell.internal.element;

import org.jspecify.annotations.NullMarked;
