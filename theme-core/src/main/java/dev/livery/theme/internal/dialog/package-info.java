/** The course of a file dialog, which the connectors share. */
@NullMarked
package dev.livery.theme.internal.dialog;

import org.jspecify.annotations.NullMarked;
