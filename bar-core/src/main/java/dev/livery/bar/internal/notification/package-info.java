/** The server of desktop notifications, and its signals {@code notification.*}. */
@NullMarked
package dev.livery.bar.internal.notification;

import org.jspecify.annotations.NullMarked;
