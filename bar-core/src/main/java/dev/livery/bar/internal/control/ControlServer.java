package dev.livery.bar.internal.control;

import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.internal.bus.BusInterface;
import dev.livery.bar.internal.bus.Call;
import dev.livery.bar.internal.frontend.Scene;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.internal.run.Bar;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Answers the control interface for a bar. Only reloading and writing a signal wait for Lua. */
public final class ControlServer implements AutoCloseable {
    static final String NAME = "xyz.yrwq.lush.control";
    static final String PATH = "/xyz/yrwq/lush";
    static final String INTERFACE = "xyz.yrwq.lush.Control";

    private static final int BUS_PATIENCE_SECONDS = 2;

    private final Bar bar;
    private final Messages messages;
    private final Bus bus;

    public ControlServer(Bar bar, Services services) {
        this.bar = bar;
        messages = services.messages();
        bus = Bus.session(services.environment());
    }

    /** Starts to answer, and returns false if another bar does. With no bus it says so, and returns true. */
    public boolean claim() {
        bus.export(PATH, methods());
        bus.open(new Bus.Listener() {
            @Override
            public void disconnected(IOException cause) {
                warnOfNoBus(Messages.describe(cause));
            }
        });
        try {
            return bus.own(NAME).get(BUS_PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            warnOfNoBus(Messages.describe(Objects.requireNonNullElse(e.getCause(), e)));
        } catch (TimeoutException _) {
            warnOfNoBus("it does not answer");
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        }
        return true;
    }

    @Override
    public void close() {
        bus.flush();
        bus.close();
    }

    private void warnOfNoBus(String why) {
        messages.warn("no session bus (" + why + "), so commands such as bar toggle cannot reach this bar");
    }

    private BusInterface methods() {
        return new BusInterface(INTERFACE)
                .method("Ping", "", "s reply", call -> call.reply("pong"))
                .method(
                        "ListWindows",
                        "",
                        "as names",
                        loaded((call, scene) -> call.reply(scene.windows().names().stream()
                                .map(Call::sendable)
                                .toList())))
                .method("OpenWindow", "s name", "", loaded((call, scene) -> change(call, scene, "open")))
                .method("CloseWindow", "s name", "", loaded((call, scene) -> change(call, scene, "close")))
                .method("ToggleWindow", "s name", "", loaded((call, scene) -> change(call, scene, "toggle")))
                .method(
                        "SetWindowVisible",
                        "s name, b visible",
                        "",
                        loaded((call, scene) -> change(
                                call, scene, (Boolean) call.message().body().get(1) ? "open" : "close")))
                .method("Reload", "", "", call -> answerWhenDone(call, bar.reload()))
                .method("ReloadCss", "", "", call -> answerWhenDone(call, bar.reloadCss()))
                .method("FocusWindow", "s name", "", loaded(this::focus))
                .method("GetSignal", "s key", "s value", loaded(ControlServer::get))
                .method(
                        "SetSignal",
                        "s key, s value",
                        "",
                        loaded((call, scene) -> scene.write(call.text(0), call.text(1), call::reply)))
                .method("ListSignals", "", "a{ss} values", loaded(ControlServer::snapshot))
                .method("Quit", "", "", call -> {
                    call.reply();
                    bar.exit(0);
                });
    }

    /** A call that comes while the bar starts waits for its configuration. */
    private Consumer<Call> loaded(BiConsumer<Call, Scene> method) {
        return call -> bar.scene().ifPresentOrElse(scene -> method.accept(call, scene), () -> {
            var _ = bar.submit(() -> {
                bar.scene()
                        .ifPresentOrElse(
                                scene -> method.accept(call, scene),
                                () -> call.fail(Call.FAILED, "the bar's configuration did not load"));
                return call;
            });
        });
    }

    private static void change(Call call, Scene scene, String how) {
        if (scene.changeWindow(call.text(0), how)) {
            call.reply();
        } else {
            refuseWindow(call, scene);
        }
    }

    private void focus(Call call, Scene scene) {
        if (scene.changeWindow(call.text(0), "open")) {
            bar.focus(call.text(0));
            call.reply();
        } else {
            refuseWindow(call, scene);
        }
    }

    private static void refuseWindow(Call call, Scene scene) {
        List<String> names = scene.windows().names();
        call.fail(
                Call.INVALID_ARGUMENTS,
                "no window is called " + call.text(0) + "; "
                        + (names.isEmpty() ? "none has a name" : "the names are " + String.join(", ", names)));
    }

    private static void get(Call call, Scene scene) {
        scene.feed()
                .get(call.text(0))
                .ifPresentOrElse(
                        value -> call.reply(Call.sendable(value)),
                        () -> call.fail(Call.INVALID_ARGUMENTS, "the signal " + call.text(0) + " has no value"));
    }

    private static void snapshot(Call call, Scene scene) {
        Map<String, String> values = new LinkedHashMap<>();
        scene.feed().snapshot().forEach((key, value) -> values.put(Call.sendable(key), Call.sendable(value)));
        call.reply(values);
    }

    private static void answerWhenDone(Call call, CompletableFuture<String> error) {
        var _ = error.exceptionally(Messages::describe).thenAccept(why -> {
            if (why.isEmpty()) {
                call.reply();
            } else {
                call.fail(Call.FAILED, why);
            }
        });
    }
}
