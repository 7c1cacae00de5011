/** All that a table or a list does apart from drawing: its selection, keys, order, editing and copying. */
@NullMarked
package dev.livery.shell.internal.table;

import org.jspecify.annotations.NullMarked;
