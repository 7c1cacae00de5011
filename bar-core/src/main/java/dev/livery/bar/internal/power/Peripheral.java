package dev.livery.bar.internal.power;

import dev.livery.bar.internal.bus.Dictionary;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A device of UPower's that has a battery and does not power the machine. */
record Peripheral(String id, String name, String kind, long percent, String state) {
    /** By the number of the property Type. */
    private static final List<String> KINDS = List.of(("unknown line-power battery ups monitor mouse keyboard pda phone"
                    + " media-player tablet computer gaming-input pen touchpad modem network headset speakers headphones"
                    + " video other-audio remote-control printer scanner camera wearable toy bluetooth-generic")
            .split(" ", -1));

    static Optional<Peripheral> of(String path, Dictionary properties) {
        int type = (int) properties.number("Type").orElse(0);
        String kind = KINDS.get(type >= 0 && type < KINDS.size() ? type : 0);
        long percent = Math.clamp(Math.round(properties.number("Percentage").orElse(0)), 0, 100);
        String state = switch ((int) properties.number("State").orElse(0)) {
            case 1 -> "charging";
            case 2, 3 -> "discharging";
            case 4 -> "full";
            default -> "unknown";
        };
        // A receiver whose mouse is switched off reads as an unknown 0%.
        if (properties.flag("PowerSupply") || kind.equals("line-power") || (percent == 0 && state.equals("unknown"))) {
            return Optional.empty();
        }
        String model = properties.line("Model");
        return Optional.of(new Peripheral(
                path.substring(path.lastIndexOf('/') + 1), model.isEmpty() ? kind : model, kind, percent, state));
    }

    String icon() {
        String icon = switch (kind) {
            case "mouse", "keyboard", "tablet", "touchpad" -> "input-" + kind;
            case "pen" -> "input-tablet";
            case "gaming-input" -> "input-gaming";
            case "headset", "headphones", "speakers" -> "audio-" + kind;
            case "other-audio" -> "audio-speakers";
            case "phone", "computer", "printer", "scanner" -> kind;
            case "media-player" -> "multimedia-player";
            case "camera" -> "camera-photo";
            default -> "battery";
        };
        return icon + "-symbolic";
    }

    Map<String, String> row() {
        return Map.of(
                "id",
                id,
                "name",
                name,
                "kind",
                kind,
                "percent",
                Long.toString(percent),
                "state",
                state,
                "icon",
                icon());
    }
}
