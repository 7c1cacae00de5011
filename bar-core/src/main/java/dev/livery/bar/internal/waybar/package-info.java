/** Turns a Waybar configuration and its style sheet into an {@code init.lua} on the ready modules, and a sheet for it. */
@NullMarked
package dev.livery.bar.internal.waybar;

import org.jspecify.annotations.NullMarked;
