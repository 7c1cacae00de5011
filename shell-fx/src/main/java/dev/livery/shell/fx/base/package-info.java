/** What the whole front-end shares: the context of a run, and helpers for nodes, keys and menus. */
@NullMarked
package dev.livery.shell.fx.base;

import org.jspecify.annotations.NullMarked;
