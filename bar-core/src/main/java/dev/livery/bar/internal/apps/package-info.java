/** The installed programs: their desktop entries as GIO reads them, and finding and starting one. */
@NullMarked
package dev.livery.bar.internal.apps;

import org.jspecify.annotations.NullMarked;
