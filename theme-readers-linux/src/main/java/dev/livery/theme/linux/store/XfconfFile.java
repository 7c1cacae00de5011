package dev.livery.theme.linux.store;

import java.io.File;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Parses the XML in which XFCE stores a channel. The format is one element, {@code property}, and the JDK's parser takes
 * longer to load than a whole read may.
 */
public final class XfconfFile {
    private static final int MAX_PATH = 256;
    private static final int MAX_ENTITY = 10;

    private final File file;
    private final String text;
    private final Session session;
    private int at;
    private int line = 1;

    private XfconfFile(File file, Session session) {
        this.file = file;
        this.text = SettingsFiles.text(file, session);
        this.session = session;
    }

    /** Returns the properties by path, such as {@code /Net/ThemeName}. The files are given strongest first. */
    public static Map<String, Setting> read(List<File> files, Session session) {
        Map<String, Setting> properties = new HashMap<>();
        for (int i = files.size() - 1; i >= 0; i--) {
            new XfconfFile(files.get(i), session).parse(properties);
        }
        return properties;
    }

    private void parse(Map<String, Setting> properties) {
        Deque<String> parents = new ArrayDeque<>();
        while (skipPast("<")) {
            if (text.startsWith("!--", at)) {
                skipPast("-->");
            } else if (text.startsWith("/property", at)) {
                parents.poll();
            } else if (text.startsWith("property", at)) {
                String place = file + ":" + line + ": ";
                int end = endOfTag();
                String tag = text.substring(at, end).strip();
                String path = (parents.isEmpty() ? "" : parents.element()) + "/" + attribute(tag, "name");
                if (path.length() > MAX_PATH) {
                    session.report(
                            place + "the rest is ignored, since a property's path is over " + MAX_PATH + " long");
                    return;
                }
                String value = attribute(tag, "value");
                if (!text.startsWith(">", end)) {
                    session.report(place + path + ": the tag or one of its quotes is not closed");
                } else if (!value.isEmpty()) {
                    properties.put(path, new Setting(value, place + path, session));
                }
                // A damaged tag is taken for a group only if it says so, which keeps the paths below it right.
                boolean isGroup =
                        text.startsWith(">", end) || attribute(tag, "type").equals("empty");
                if (isGroup && !tag.endsWith("/") && !tag.endsWith("/>")) {
                    parents.push(path);
                }
            }
        }
    }

    private boolean skipPast(String mark) {
        int found = text.indexOf(mark, at);
        int end = found < 0 ? text.length() : found + mark.length();
        for (; at < end; at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
        return found >= 0;
    }

    private int endOfTag() {
        char quote = 0;
        int end = at;
        for (; end < text.length() && text.charAt(end) != '<'; end++) {
            char next = text.charAt(end);
            if (quote == 0 && next == '>') {
                break;
            } else if (quote == 0 && (next == '"' || next == '\'')) {
                quote = next;
            } else if (next == quote) {
                quote = 0;
            }
        }
        return end;
    }

    private static String attribute(String tag, String name) {
        int from = "property".length();
        for (int equals = tag.indexOf('=', from); equals >= 0; equals = tag.indexOf('=', from)) {
            int open = equals + 1;
            while (open < tag.length() && Character.isWhitespace(tag.charAt(open))) {
                open++;
            }
            int close = open < tag.length() ? tag.indexOf(tag.charAt(open), open + 1) : -1;
            if (close < 0) {
                break;
            }
            if (tag.substring(from, equals).strip().equals(name)) {
                return unescape(tag.substring(open + 1, close));
            }
            from = close + 1;
        }
        return "";
    }

    private static String unescape(String value) {
        String[] parts = value.split("&", -1);
        StringBuilder result = new StringBuilder(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            int end = parts[i].indexOf(';');
            long code = end < 0 || end > MAX_ENTITY ? -1 : entity(parts[i].substring(0, end));
            if (code >= 0 && code <= Character.MAX_CODE_POINT) {
                result.appendCodePoint((int) code).append(parts[i].substring(end + 1));
            } else {
                result.append('&').append(parts[i]);
            }
        }
        return result.toString();
    }

    private static long entity(String name) {
        if (name.startsWith("#")) {
            return name.startsWith("#x")
                    ? Numbers.digits(name.substring(2), 16)
                    : Numbers.digits(name.substring(1), 10);
        }
        int index = List.of("amp", "lt", "gt", "quot", "apos").indexOf(name);
        return index < 0 ? -1 : "&<>\"'".charAt(index);
    }
}
