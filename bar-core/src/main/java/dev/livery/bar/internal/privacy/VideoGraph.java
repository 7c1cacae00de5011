package dev.livery.bar.internal.privacy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** PipeWire's nodes and links, by their properties, and the programs that video is linked to. */
final class VideoGraph {
    record Viewers(List<String> screen, List<String> camera) {}

    private final Map<String, Map<String, String>> nodes = new HashMap<>();
    private final Map<String, Map<String, String>> links = new HashMap<>();

    void add(int id, String type, Map<String, String> properties) {
        if (type.equals("PipeWire:Interface:Node")) {
            nodes.put(Integer.toString(id), properties);
        } else if (type.equals("PipeWire:Interface:Link")) {
            links.put(Integer.toString(id), properties);
        }
    }

    void remove(int id) {
        nodes.remove(Integer.toString(id));
        links.remove(Integer.toString(id));
    }

    Viewers viewers() {
        List<String> screen = new ArrayList<>();
        List<String> camera = new ArrayList<>();
        for (Map<String, String> link : links.values()) {
            Map<String, String> source = nodes.getOrDefault(link.getOrDefault("link.output.node", ""), Map.of());
            Map<String, String> viewer = nodes.getOrDefault(link.getOrDefault("link.input.node", ""), Map.of());
            if ("Stream/Input/Video".equals(viewer.get("media.class"))) {
                // The portals mark a screen in no one way, so it is whatever is no camera.
                boolean isCamera = "Camera".equals(source.get("media.role")) || source.containsKey("device.id");
                (isCamera ? camera : screen)
                        .add(viewer.getOrDefault("application.name", viewer.getOrDefault("node.name", "unknown")));
            }
        }
        return new Viewers(screen, camera);
    }
}
