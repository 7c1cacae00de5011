package dev.livery.bar.internal.notification;

import dev.livery.bar.internal.bus.Call;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.provider.BarContext;
import dev.livery.theme.Subscription;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of the server, on the provider's thread: after each change it tells senders, signals and the disk. */
final class Server {
    /** So many changes in a row are each published at once. After that, one in each pace is. */
    private static final int BURST = 16;

    private static final long PACE_MILLIS = 100;
    private static final Duration SAVE_DELAY = Duration.ofSeconds(1);

    private final BarContext context;
    private final Images images;
    private final HistoryFile file;
    private final Inbox inbox;
    private final SignalPublisher keys;
    private final Requests requests;
    private final Endpoint endpoint;
    private final Sounds sounds;
    private final HeapTrimmer heap;
    private final long began = System.nanoTime();
    private Subscription expiry = () -> {};
    private long busyUntil;
    private boolean publishing;
    private boolean saving;

    Server(BarContext context, StateFolder folder) {
        this.context = context;
        file = new HistoryFile(folder.path);
        HistoryFile.Content stored = folder.isPersistent() ? file.load(context::warn) : HistoryFile.Content.EMPTY;
        // A history that is left alone keeps its images too.
        images = new Images(folder.path.resolve(file.isWritable() ? "images" : "passing-images"));
        inbox = new Inbox(stored.rows(), stored.doNotDisturb());
        keys = new SignalPublisher(context, inbox, new Times(context, this::changed));
        requests = new Requests(context, images);
        endpoint = new Endpoint(context);
        sounds = new Sounds(context);
        heap = new HeapTrimmer(context);
    }

    void start() {
        context.onStop(endpoint);
        context.onStop(this::stop);
        context.onStop(sounds);
        keys.publish();
        new Controls(context, inbox, endpoint, this::changed).listen();
        context.onCommand("send", fields -> {
            push(requests.fromLua(inbox.newId(false), fields));
            return true;
        });
        endpoint.open(this::notified, this::withdrawn, sounds::canPlay);
    }

    private void notified(Call call) {
        long replaced = (Long) call.message().body().get(1);
        long id = replaced != 0 ? replaced : inbox.newId(true);
        // The sender may delete its image once it has the answer, and must have that before any signal.
        Requests.Request request = requests.fromBus(id, call.message().body());
        call.reply(id);
        push(request);
    }

    /** The specification asks for an error if it has closed already, after which Firefox would send no more. */
    private void withdrawn(Call call) {
        long id = (Long) call.message().body().getFirst();
        if (inbox.close(id, Event.Reason.WITHDRAWN)) {
            changed();
        }
        call.reply();
    }

    private void push(Requests.Request request) {
        inbox.push(request.notification(), request.behavior());
        changed();
        if (!inbox.isDoNotDisturb() || request.notification().isCritical()) {
            sounds.play(request.notification(), request.sounds());
        }
        heap.trimSoon();
    }

    private void changed() {
        long now = now();
        List<Event> events = inbox.settle(now);
        events.forEach(endpoint::tell);
        events.forEach(sounds::tell);
        keys.add(events);
        expiry.close();
        inbox.nextDue().ifPresent(due -> expiry = context.after(Duration.ofMillis(due - now), this::changed));
        if (!publishing) {
            publishing = busyUntil - now > BURST * PACE_MILLIS;
            if (publishing) {
                context.after(Duration.ofMillis(PACE_MILLIS), this::publish);
            } else {
                publish();
            }
        }
        if (images.isCrowded()) {
            save();
        }
    }

    private void publish() {
        publishing = false;
        busyUntil = Math.max(busyUntil, now()) + PACE_MILLIS;
        keys.publish();
        if (!saving) {
            saving = true;
            context.after(SAVE_DELAY, () -> {
                saving = false;
                save();
            });
        }
    }

    private void save() {
        save(keys.icons());
    }

    private void save(Stream<String> shownImages) {
        try {
            file.save(new HistoryFile.Content(inbox.history(), inbox.isDoNotDisturb()));
        } catch (IOException e) {
            context.warn("the history cannot be saved: " + Messages.describe(e));
        }
        try {
            images.sweep(Stream.concat(inbox.all().map(Notification::icon), shownImages)
                    .collect(Collectors.toSet()));
        } catch (IOException e) {
            context.warn("unused images cannot be deleted: " + Messages.describe(e));
        }
    }

    private void stop() {
        inbox.closeEverything();
        inbox.settle(now()).forEach(endpoint::tell);
        save(Stream.empty());
    }

    private long now() {
        return (System.nanoTime() - began) / 1_000_000;
    }
}
