/** Being on a D-Bus message bus: staying connected, owning names and exporting objects. Start at {@link dev.livery.bar.internal.bus.Bus}. */
@NullMarked
package dev.livery.bar.internal.bus;

import org.jspecify.annotations.NullMarked;
