package dev.livery.bar.internal.script;

import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.provider.Declarations;
import dev.livery.bar.internal.provider.ProviderHost;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Warns of reading a signal that its provider never writes. A configuration may write such a one itself. */
final class SignalCheck {
    private final ScriptContext context;
    private final SignalFeed feed;
    /** The places of the keys that were read while the script ran, and might yet be written by it. */
    private final Map<String, String> early = new LinkedHashMap<>();

    private boolean loaded;

    SignalCheck(ScriptContext context, SignalFeed feed) {
        this.context = context;
        this.feed = feed;
    }

    /** Lua has asked for a key, at a place that ends in a colon and a space. */
    void read(String key, String place) {
        if (!loaded) {
            early.putIfAbsent(key, place);
        } else if (!faultOf(key).isEmpty()) {
            context.services().messages().warn(place + faultOf(key));
        }
    }

    void loaded(List<Fields> windows) {
        loaded = true;
        early.forEach(this::read);
        early.clear();
        Set<String> reported = new HashSet<>();
        for (Fields window : windows) {
            for (Fields widget : window.flattened()) {
                for (String key : widget.boundKeys()) {
                    String fault = faultOf(key);
                    if (fault.isEmpty() || !isShown(widget, key)) {
                        continue;
                    }
                    String place = widget.where(widget.fieldHolding(key));
                    // A list's rows differ only in their number.
                    if (reported.add(place + key.replaceAll("\\d", ""))) {
                        context.services().messages().warn(place + ": " + fault);
                    }
                }
            }
        }
    }

    /** A list's bind is only the start of its rows' keys, and a name in binds that no format uses does no harm. */
    private static boolean isShown(Fields widget, String key) {
        String field = widget.fieldHolding(key);
        if (!field.equals("binds")) {
            return !(widget.kind().equals("list") && field.equals("bind"));
        }
        String formats = widget.text("format", "") + widget.text("tooltip", "") + widget.map("format_states");
        return widget.map("binds").entrySet().stream()
                .anyMatch(bind -> bind.getValue().equals(key) && formats.contains("{" + bind.getKey() + "}"));
    }

    private String faultOf(String key) {
        String owner = ProviderHost.ownerOf(key);
        Declarations declared = owner.isEmpty() ? null : context.providers().declarationsOf(owner);
        return declared == null || feed.get(key).isPresent()
                ? ""
                : declared.faultOfSignal(
                        key.substring(ProviderHost.prefix(owner).length()));
    }
}
