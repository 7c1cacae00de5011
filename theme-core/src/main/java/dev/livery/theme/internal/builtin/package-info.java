/** Finds Livery's own readers and icon sets without their service files. */
@NullMarked
package dev.livery.theme.internal.builtin;

import org.jspecify.annotations.NullMarked;
