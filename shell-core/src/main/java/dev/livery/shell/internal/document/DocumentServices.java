package dev.livery.shell.internal.document;

import dev.livery.shell.internal.control.Contributions;
import dev.livery.shell.internal.control.Dialogs;
import dev.livery.shell.internal.control.FileChoosers;
import dev.livery.shell.internal.control.LiveLayout;
import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.internal.control.Tabs;
import dev.livery.shell.internal.control.Tasks;
import dev.livery.shell.internal.control.UiThread;
import dev.livery.shell.internal.control.Views;
import dev.livery.shell.internal.frontend.Host;
import dev.livery.shell.internal.text.TextBuffers;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The parts of the workbench that documents use.
 *
 * @param storage the product's folder, or null while a picture is taken, when nothing may be written
 */
public record DocumentServices(
        UiThread ui,
        Reporter reporter,
        LiveLayout layout,
        Tabs tabs,
        Views views,
        Dialogs dialogs,
        FileChoosers choosers,
        Tasks tasks,
        Contributions contributions,
        TextBuffers texts,
        BooleanSupplier isLauncher,
        Supplier<Host> host,
        @Nullable Path storage) {}
