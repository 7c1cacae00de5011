/** The D-Bus interface that controls a running bar, and its client. Its name and first methods are lush's. */
@NullMarked
package dev.livery.bar.internal.control;

import org.jspecify.annotations.NullMarked;
