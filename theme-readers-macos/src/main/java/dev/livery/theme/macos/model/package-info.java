/** What macOS reported, and what that means for a theme. Nothing here is native. */
@NullMarked
package dev.livery.theme.macos.model;

import org.jspecify.annotations.NullMarked;
