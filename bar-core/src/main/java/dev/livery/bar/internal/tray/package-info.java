/** The system tray: StatusNotifierItem's watcher and host, and DBusMenu. Start at {@link dev.livery.bar.internal.tray.Tray}. */
@NullMarked
package dev.livery.bar.internal.tray;

import org.jspecify.annotations.NullMarked;
