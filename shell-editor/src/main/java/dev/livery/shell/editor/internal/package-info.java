/** Makes the editor's parts and adds them to a workbench. */
@NullMarked
package dev.livery.shell.editor.internal;

import org.jspecify.annotations.NullMarked;
