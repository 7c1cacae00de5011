package dev.livery.bar.internal.script;

import dev.livery.bar.internal.config.Resources;
import java.util.List;

/** The source of the {@code lush} module, as one chunk. Each part gets the host function and a table that they share. */
final class LushModule {
    static final String NAME = "=lush";
    private static final List<String> PARTS = List.of(
            "guard",
            "names",
            "bus",
            "data",
            "controls",
            "state",
            "scheduler",
            "process",
            "windows",
            "describe",
            "main");

    private LushModule() {}

    static String source() {
        StringBuilder chunk = new StringBuilder("local host, result = ...\n")
                // A configuration that assigns to a global such as "type" must not break the module.
                .append(
                        "local standard = {} for name, value in pairs(_G) do standard[name] = value end local _ENV = standard\n")
                .append(
                        "local core = { lush = {}, handlers = {}, files = {}, at_start = {}, served = {}, osd_windows = {} }\n");
        for (String part : PARTS) {
            chunk.append("result = (function(...) ")
                    .append(Resources.text(LushModule.class, part + ".lua"))
                    .append(" end)(host, core)\n");
        }
        return chunk.append("return result\n").toString();
    }
}
