/** The connector as a service, which lies above the API that it calls. */
@NullMarked
package dev.livery.theme.gtk.internal.connector;

import org.jspecify.annotations.NullMarked;
