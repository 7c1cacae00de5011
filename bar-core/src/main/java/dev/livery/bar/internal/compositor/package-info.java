/** The compositor's workspaces and windows, as the provider and the widgets show them. */
@NullMarked
package dev.livery.bar.internal.compositor;

import org.jspecify.annotations.NullMarked;
