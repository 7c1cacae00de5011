package dev.livery.bar.internal.tray;

import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.Glob;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * How a program's tray item looks at one moment. All texts are plain.
 *
 * @param key tells it from every other item for as long as it lives
 * @param title never empty, so that it can be read out
 * @param icon the attention icon while there is one and attention is needed
 */
public record Item(
        String key, String id, String title, Status status, Icon icon, Icon overlay, String tooltip, boolean isMenu) {
    private static final Pattern BREAK = Pattern.compile("(?i)<br ?/?>|</p>");
    private static final Pattern TAG = Pattern.compile("(?i)</?(b|i|u|a|p|img|qt|html)( [^<>]*)?/?>");

    /** In the order in which items are shown. */
    public enum Status {
        NEEDS_ATTENTION,
        ACTIVE,
        PASSIVE;

        public String styleClass() {
            return "tray-" + name().replace("_", "").toLowerCase(Locale.ROOT);
        }
    }

    /** Returns the items that a tray widget shows, in its order. */
    public static List<Item> shownBy(Fields spec, List<Item> items) {
        List<String> hide = spec.list("hide");
        List<String> order = spec.list("order");
        return items.stream()
                .filter(item -> item.status != Status.PASSIVE || spec.flag("show_passive", true))
                .filter(item -> hide.stream().noneMatch(item::matches))
                .sorted(Comparator.comparingInt((Item item) -> item.rank(order))
                        .thenComparing(Item::status)
                        .thenComparing(Item::id)
                        .thenComparing(Item::key))
                .limit(spec.whole("max_items", 32, 1, 256))
                .toList();
    }

    static Item read(String key, Properties sent) {
        Status status = switch (sent.text("Status").strip().toLowerCase(Locale.ROOT)) {
            case "needsattention" -> Status.NEEDS_ATTENTION;
            case "passive" -> Status.PASSIVE;
            default -> Status.ACTIVE;
        };
        IconFiles files = new IconFiles(sent.text("IconThemePath"));
        Icon attention = status == Status.NEEDS_ATTENTION ? icon(sent, "AttentionIcon", files) : Icon.NONE;
        List<?> tip = Properties.asList(sent.get("ToolTip"));
        String tipTitle = Properties.asText(Properties.at(tip, 2)).strip();
        String id = sent.text("Id");
        String title = or(sent.text("Title"), or(tipTitle, or(id, "Tray item")));
        String heading = or(tipTitle, title);
        String detail = withoutMarkup(Properties.asText(Properties.at(tip, 3)));
        return new Item(
                key,
                id,
                title,
                status,
                attention.isEmpty() ? icon(sent, "Icon", files) : attention,
                icon(sent, "OverlayIcon", files),
                detail.isEmpty() || detail.equals(heading) ? heading : heading + "\n" + detail,
                sent.flag("ItemIsMenu", false));
    }

    private static Icon icon(Properties sent, String which, IconFiles files) {
        return files.icon(sent.text(which + "Name"), Pixmap.read(sent.get(which + "Pixmap")), Icon.NONE.png());
    }

    /** The specification allows a few tags in a description. Whatever else looks like one is text. */
    private static String withoutMarkup(String text) {
        return TAG.matcher(BREAK.matcher(text).replaceAll("\n"))
                .replaceAll("")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&nbsp;", " ")
                .replace("&amp;", "&")
                .strip();
    }

    private static String or(String text, String otherwise) {
        return text.isBlank() ? otherwise : text;
    }

    private boolean matches(String pattern) {
        return !pattern.isEmpty() && (Glob.matches(pattern, id) || Glob.matches(pattern, title));
    }

    /** A lone star stands for all that no other pattern names, which otherwise come last. */
    private int rank(List<String> order) {
        for (int i = 0; i < order.size(); i++) {
            if (!order.get(i).equals("*") && matches(order.get(i))) {
                return i;
            }
        }
        return order.contains("*") ? order.indexOf("*") : order.size();
    }
}
