/** The connector as a service, above the API that it calls. */
@NullMarked
package dev.livery.theme.swing.internal.service;

import org.jspecify.annotations.NullMarked;
