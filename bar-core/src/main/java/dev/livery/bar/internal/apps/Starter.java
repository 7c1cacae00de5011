package dev.livery.bar.internal.apps;

import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.internal.loop.Activation;
import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.internal.process.ChildProcesses;
import dev.livery.bar.internal.process.Programs;
import dev.livery.dbus.ErrorReply;
import dev.livery.dbus.Message;
import dev.livery.dbus.Variant;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Starts programs as GIO does: through the bus if the entry asks for that, and else by their command. */
final class Starter implements AutoCloseable {
    private static final String INTERFACE = "org.freedesktop.Application";
    private static final String BUS_NAME = "[A-Za-z_-][\\w-]*+(?:\\.[A-Za-z_-][\\w-]*+)++";

    private final Services services;
    private final Programs programs;
    private final EventLoop loop;
    private final ChildProcesses children;
    private @Nullable Bus bus;

    Starter(Services services, Programs programs) {
        this.services = services;
        this.programs = programs;
        loop = new EventLoop("livery-launches", services.messages()::failed);
        children = new ChildProcesses(services.environment(), loop);
    }

    /** Throws what can be known to be wrong beforehand, and reports the rest. */
    void start(Application app, String action, String terminal) throws IOException {
        Activation activation = Activation.of(services);
        String name = new File(app.path()).getName();
        String busName = name.substring(0, name.length() - Application.SUFFIX.length());
        if (app.flag("DBusActivatable") && busName.matches(BUS_NAME)) {
            var _ = activation
                    .token()
                    .thenAcceptAsync(given -> activate(app, busName, action, terminal, given), loop::post);
            return;
        }
        String script = script(app, action, terminal);
        CompletableFuture<String> given =
                app.flag("StartupNotify") ? activation.token() : CompletableFuture.completedFuture("");
        if (given.isDone()) {
            children.launch(withToken(given.join(), script));
        } else {
            var _ = given.thenAcceptAsync(later -> run(app, action, terminal, later, ""), loop::post);
        }
    }

    @Override
    public void close() {
        loop.post(() -> {
            if (bus != null) {
                bus.close();
            }
        });
        loop.close();
    }

    private void activate(Application app, String busName, String action, String terminal, String token) {
        if (bus == null) {
            bus = Bus.session(services.environment()).open(new Bus.Listener() {});
        }
        String path = "/" + busName.replace('.', '/').replace('-', '_');
        Map<String, Variant> platform = Activation.platformData(token);
        Message call = action.isEmpty()
                ? Message.call(busName, path, INTERFACE, "Activate").with("a{sv}", platform)
                : Message.call(busName, path, INTERFACE, "ActivateAction")
                        .with("sava{sv}", action, List.of(), platform);
        var _ = bus.call(call)
                .whenCompleteAsync(
                        (_, failure) -> {
                            // A program that is slow to answer has started all the same.
                            boolean slow = failure instanceof ErrorReply error
                                    && error.name().matches(".*\\.(NoReply|TimedOut)");
                            if (failure != null && !slow) {
                                run(app, action, terminal, token, " (" + Messages.describe(failure) + ")");
                            }
                        },
                        loop::post);
    }

    private void run(Application app, String action, String terminal, String token, String earlierFault) {
        try {
            children.launch(withToken(token, script(app, action, terminal)));
        } catch (IOException e) {
            services.messages().warn(app.id() + " was not started: " + Messages.describe(e) + earlierFault);
        }
    }

    private String script(Application app, String action, String terminal) throws IOException {
        List<String> words = new ArrayList<>(app.command(action));
        String folder = app.text("Path");
        if (words.isEmpty()) {
            throw new IOException("it has no command in Exec");
        }
        if (!folder.isEmpty() && !new File(folder).isDirectory()) {
            throw new IOException("its Path, " + folder + ", is no folder");
        }
        if (app.flag("Terminal")) {
            words.addAll(0, Terminals.prefix(terminal, programs));
        } else if (!programs.has(words.getFirst(), folder)) {
            throw new IOException(words.getFirst() + " is not installed");
        }
        return (folder.isEmpty() ? "" : "cd -P -- " + CommandLine.quote(folder) + " || exit\n")
                + "export GIO_LAUNCHED_DESKTOP_FILE=" + CommandLine.quote(app.path())
                + " GIO_LAUNCHED_DESKTOP_FILE_PID=$$\nexec " + CommandLine.join(words);
    }

    /** The token with which the bar itself was started has been used. */
    private static String withToken(String token, String script) {
        String quoted = CommandLine.quote(token);
        return token.isEmpty()
                ? "unset XDG_ACTIVATION_TOKEN DESKTOP_STARTUP_ID\n" + script
                : "export XDG_ACTIVATION_TOKEN=" + quoted + " DESKTOP_STARTUP_ID=" + quoted + "\n" + script;
    }
}
