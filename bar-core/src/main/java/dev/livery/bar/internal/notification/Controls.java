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

/** The orders of {@code lush.notifications}, and the control keys that stand for them. */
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
        command("set_dnd", given -> setUndisturbed(given.getOrDefault("on", "")));
        command("toggle_dnd", _ -> setUndisturbed("toggle"));
        for (String history : List.of("history_", "history.")) {
            trigger(history + "clear", _ -> clear());
            trigger(history + "delete", this::delete);
        }
        trigger("dismiss", this::dismiss);
        trigger("invoke", target -> invoke(target, null));
        trigger("toggle_dnd", _ -> setUndisturbed("toggle"));
        context.onWrite("dnd", word -> {
            setUndisturbed(word);
            changed.run();
            context.publish(Map.of("dnd", Keys.flag(inbox.isUndisturbed())));
        });
    }

    private void command(String name, Predicate<Map<String, String>> order) {
        context.onCommand(name, given -> done(order.test(given)));
    }

    private void trigger(String key, Predicate<String> order) {
        context.onWrite(key, value -> {
            done(Requests.isOn(value) && order.test(value));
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

    private boolean setUndisturbed(String word) {
        inbox.setUndisturbed(word.strip().equalsIgnoreCase("toggle") ? !inbox.isUndisturbed() : Requests.isOn(word));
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
        Terms terms = inbox.terms(id).orElse(null);
        if (parts == null || terms == null) {
            return false;
        }
        String key = named;
        if (parts.group(3) != null) {
            int button = Integer.parseInt(parts.group(3));
            if (button < 1 || button > terms.buttons().size()) {
                return false;
            }
            key = terms.buttons().get(button - 1).key();
        }
        String action = Objects.requireNonNullElse(key, Terms.DEFAULT_ACTION);
        if (!terms.offers(action)) {
            return key == null && inbox.close(id, Event.Reason.DISMISSED);
        }
        endpoint.invoked(id, action);
        return terms.resident() || inbox.close(id, Event.Reason.DISMISSED);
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
