package dev.livery.bar.internal.notification;

import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.spi.ProviderContext;
import dev.livery.base.Text;
import dev.livery.dbus.Variant;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads what a program or Lua asks to be shown. A hint of the wrong type is ignored. */
final class Requests {
    private static final long USUAL_TIMEOUT = 5000;
    private static final int MAX_ACTION_KEY_LENGTH = 4096;
    /** In the specification's order, each old spelling after its new one. */
    private static final List<String> IMAGE_SOURCES =
            List.of("image-data", "image_data", "image-path", "image_path", "app_icon", "icon_data");

    private static final List<String> TAG_HINTS =
            List.of("x-dunst-stack-tag", "x-canonical-private-synchronous", "private-synchronous", "synchronous");

    /** @param sounds the files and names of the sound to play, of which the first that exists is meant */
    record Request(Notification notification, Behavior behavior, List<String> sounds) {}

    private final ProviderContext context;
    private final Images images;
    private final long usualTimeout;

    Requests(ProviderContext context, Images images) {
        this.context = context;
        this.images = images;
        usualTimeout = millis(context.option("timeout").orElse("-1"), USUAL_TIMEOUT);
    }

    /** Reads a word as {@code visible_bind} does. */
    static boolean isOn(String word) {
        return !Set.of("", "0", "false", "off", "no").contains(word.strip().toLowerCase(Locale.ROOT));
    }

    /** Takes the arguments of {@code Notify}. */
    Request fromBus(long id, List<Object> arguments) {
        Map<String, Object> hints = new HashMap<>();
        ((Map<?, ?>) arguments.get(6)).forEach((name, value) -> hints.put(name.toString(), Variant.unwrap(value)));
        hints.put("app_icon", arguments.get(2));
        String appName = (String) arguments.get(0);
        String tag = TAG_HINTS.stream()
                .map(name -> text(hints, name))
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse("");
        Notification notification = new Notification(
                id,
                appName,
                (String) arguments.get(3),
                Body.ofMarkup((String) arguments.get(4)),
                image(appName, hints),
                Notification.Urgency.of(text(hints, "urgency")),
                System.currentTimeMillis() / 1000,
                new Notification.Hints(
                        text(hints, "category"),
                        text(hints, "desktop-entry"),
                        tag,
                        Notification.Hints.progress(text(hints, "value"))),
                Map.of());
        List<Behavior.Action> actions = actions((List<?>) arguments.get(5));
        boolean resident = isOn(text(hints, "resident"));
        long asked = (Long) arguments.get(7);
        boolean lingers = asked == -1 && (resident || !actions.isEmpty());
        return new Request(
                notification,
                new Behavior(
                        asked == -1 ? usual(notification) : Math.max(0, asked),
                        lingers,
                        actions,
                        resident,
                        isOn(text(hints, "transient")),
                        true),
                isOn(text(hints, "suppress-sound"))
                        ? List.of()
                        : sounds(notification, text(hints, "sound-file"), text(hints, "sound-name")));
    }

    /** Takes the fields of {@code lush.notifications.send}. */
    Request fromLua(long id, Map<String, String> fields) {
        String appName = fields.getOrDefault("app_name", "lush");
        String icon = text(fields, "icon");
        String body = text(fields, "body");
        Notification notification = new Notification(
                id,
                appName,
                text(fields, "title"),
                isOn(text(fields, "markup")) ? Body.ofMarkup(body) : Body.ofText(body),
                image(
                        appName,
                        Map.of(
                                "app_icon",
                                icon.startsWith("~/")
                                        ? context.environment("HOME").orElse("~") + icon.substring(1)
                                        : icon)),
                Notification.Urgency.of(text(fields, "urgency")),
                System.currentTimeMillis() / 1000,
                new Notification.Hints(
                        "", "", text(fields, "tag"), Notification.Hints.progress(text(fields, "progress"))),
                Map.of());
        return new Request(
                notification,
                new Behavior(
                        millis(fields.getOrDefault("timeout", "-1"), usual(notification)),
                        false,
                        List.of(),
                        false,
                        isOn(text(fields, "transient")),
                        false),
                "false".equals(fields.get("sound")) ? List.of() : sounds(notification, text(fields, "sound")));
    }

    /** The configuration's own sound is for those that name none, unless they are of little weight or show progress. */
    private List<String> sounds(Notification notification, String... asked) {
        List<String> named = Stream.of(asked).filter(each -> !each.isBlank()).toList();
        boolean minor = notification.urgency() == Notification.Urgency.LOW
                || notification.hints().progress() >= 0;
        return named.isEmpty() && !minor ? context.option("sound").stream().toList() : named;
    }

    private long usual(Notification notification) {
        return notification.isCritical() ? 0 : usualTimeout;
    }

    private long millis(String written, long usual) {
        double millis = Numbers.parse(written);
        if (Double.isNaN(millis)) {
            context.warn("timeout must be a number of milliseconds, not " + Text.excerpt(written));
        }
        return Double.isNaN(millis) || millis == -1
                ? usual
                : Math.clamp((long) Math.ceil(millis), 0, Integer.MAX_VALUE);
    }

    /** Returns the first image that can be shown. */
    private String image(String appName, Map<String, Object> hints) {
        for (String source : IMAGE_SOURCES) {
            Object hint = hints.get(source);
            try {
                String image = hint == null
                        ? ""
                        : source.endsWith("data") ? images.drawn(hint) : images.named(text(hints, source));
                if (!image.isEmpty()) {
                    return image;
                }
            } catch (IOException e) {
                context.warn(
                        "the " + source + " from " + Text.excerpt(appName) + " is not shown: " + Messages.describe(e));
            }
        }
        return "";
    }

    private static List<Behavior.Action> actions(List<?> words) {
        Map<String, Behavior.Action> actions = new LinkedHashMap<>();
        for (int i = 0; i + 1 < words.size(); i += 2) {
            String key = (String) words.get(i);
            int buttons = actions.size() - (actions.containsKey(Behavior.DEFAULT_ACTION) ? 1 : 0);
            if (key.equals(Behavior.DEFAULT_ACTION)
                    || (buttons < Behavior.MAX_BUTTONS && key.length() <= MAX_ACTION_KEY_LENGTH)) {
                actions.putIfAbsent(key, new Behavior.Action(key, Notification.line((String) words.get(i + 1))));
            }
        }
        return List.copyOf(actions.values());
    }

    private static String text(Map<String, ?> fields, String name) {
        Object value = fields.get(name);
        return value instanceof String || value instanceof Number || value instanceof Boolean ? value.toString() : "";
    }
}
