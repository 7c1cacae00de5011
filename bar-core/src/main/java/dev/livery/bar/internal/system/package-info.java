/** The providers that read the kernel's files. */
@NullMarked
package dev.livery.bar.internal.system;

import org.jspecify.annotations.NullMarked;
