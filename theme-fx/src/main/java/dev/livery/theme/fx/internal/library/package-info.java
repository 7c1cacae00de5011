/** What other libraries' controls need, beyond rules in the sheet, to take the theme. It links to none of them. */
@NullMarked
package dev.livery.theme.fx.internal.library;

import org.jspecify.annotations.NullMarked;
