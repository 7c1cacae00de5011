/** Themes the components of other libraries. They are known by name and called by reflection, so none is a dependency. */
@NullMarked
package dev.livery.theme.swing.internal.libraries;

import org.jspecify.annotations.NullMarked;
