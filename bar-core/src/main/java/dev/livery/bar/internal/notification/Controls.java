package dev.livery.bar.internal.notification;

import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.spi.ProviderContext;
import dev.livery.base.Text;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The commands of {@code lush.notifications}, and the control keys that stand for them. */
final class Controls {
    /** An id, a slot or a row, as a list's {@code {item}} gives it, and perhaps one of its buttons. */
    private static final Pattern TARGET =
            Pattern.compile("(?:notification\\.)?(slot|history|)(\\d{1,10})(?:\\.action(\\d))?");

    private final ProviderContext context;
    private final Inbox inbox;
    private final Endpoint endpoint;
    private final Runnable changed;

    Controls(ProviderContext context, Inbox inbox, Endpoint endpoint, Runnable changed) {
        this.context = context;
        this.inbox = inbox;
        this.endpoint = endpoint;
        this.changed = changed;
    }

    void listen() {
        command("clear", _ -> clear());
        command("delete", given -> delete(given.getOrDefault("index", "")));
        command("dismiss", given -> dismiss(given.getOrDefault("target", "slot1")));
        command("invoke", given -> invoke(given.getOrDefault("target", "slot1"), given.get("action")));
        command("set_dnd", given -> setDoNotDisturb(given.getOrDefault("on", "")));
        command("toggle_dnd", _ -> setDoNotDisturb("toggle"));
        for (String history : List.of("history_", "history.")) {
            trigger(history + "clear", _ -> clear());
            trigger(history + "delete", this::delete);
        }
        trigger("dismiss", this::dismiss);
        trigger("invoke", target -> invoke(target, null));
        trigger("toggle_dnd", _ -> setDoNotDisturb("toggle"));
        context.onWrite("dnd", word -> {
            setDoNotDisturb(word);
            changed.run();
            context.publish(Map.of("dnd", SignalPublisher.flag(inbox.isDoNotDisturb())));
        });
    }

    private void command(String name, Predicate<Map<String, String>> action) {
        context.onCommand(name, given -> done(action.test(given)));
    }

    private void trigger(String key, Predicate<String> action) {
        context.onWrite(key, value -> {
            done(Requests.isOn(value) && action.test(value));
            context.publish(Map.of(key, "0"));
        });
    }

    private boolean done(boolean did) {
        if (did) {
            changed.run();
        }
        return did;
    }

    private boolean clear() {
        inbox.clearHistory();
        return true;
    }

    private boolean delete(String index) {
        double row = Numbers.parse(index);
        return row == Math.rint(row) && inbox.delete((int) row);
    }

    private boolean setDoNotDisturb(String word) {
        inbox.setDoNotDisturb(word.strip().equalsIgnoreCase("toggle") ? !inbox.isDoNotDisturb() : Requests.isOn(word));
        return true;
    }

    private boolean dismiss(String target) {
        if (target.strip().equalsIgnoreCase("all")) {
            inbox.dismissPopups();
            return true;
        }
        return parse(target)
                .filter(parts -> inbox.close(idOf(parts), Event.Reason.DISMISSED))
                .isPresent();
    }

    /** With no action named it is a click on the notification: the default action, or else a dismissal. */
    private boolean invoke(String target, @Nullable String named) {
        Matcher parts = parse(target).orElse(null);
        long id = parts == null ? 0 : idOf(parts);
        Behavior behavior = inbox.behavior(id).orElse(null);
        if (parts == null || behavior == null) {
            return false;
        }
        String key = named;
        if (parts.group(3) != null) {
            int button = Integer.parseInt(parts.group(3));
            if (button < 1 || button > behavior.buttons().size()) {
                return false;
            }
            key = behavior.buttons().get(button - 1).key();
        }
        String action = Objects.requireNonNullElse(key, Behavior.DEFAULT_ACTION);
        if (!behavior.offers(action)) {
            return key == null && inbox.close(id, Event.Reason.DISMISSED);
        }
        endpoint.invoked(id, action);
        return behavior.resident() || inbox.close(id, Event.Reason.DISMISSED);
    }

    private Optional<Matcher> parse(String target) {
        Matcher parts = TARGET.matcher(target.strip().toLowerCase(Locale.ROOT));
        if (parts.matches()) {
            return Optional.of(parts);
        }
        context.warn(
                Text.excerpt(target) + " names no notification; write an id, or a place such as slot1 or history2");
        return Optional.empty();
    }

    private long idOf(Matcher target) {
        long number = Long.parseLong(target.group(2));
        if (target.group(1).isEmpty()) {
            return number;
        }
        List<Notification> rows = target.group(1).equals("slot") ? inbox.slots() : inbox.history();
        return number >= 1 && number <= rows.size() ? rows.get((int) number - 1).id() : 0;
    }
}
