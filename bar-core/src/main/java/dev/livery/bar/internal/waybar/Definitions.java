package dev.livery.bar.internal.waybar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The modules' variables. Bars that define a module alike share it, so its command runs once. */
final class Definitions {
    /** Lua allows 200, and the user will add some. */
    private static final int MAX_LOCALS = 150;

    private final Set<String> taken = new HashSet<>(
            List.of("lush ui m require next type print error select string table math os io debug package _ENV _G"
                    .split(" ", -1)));
    private final Map<String, Lua.Name> byText = new HashMap<>();
    private final List<String> statements = new ArrayList<>();

    /** {@code reference} is Waybar's name for the module, such as {@code custom/weather}. */
    Lua.Name define(String reference, Lua.Call call) {
        return byText.computeIfAbsent(Lua.statement(reference, call), _ -> {
            String name = nameFor(reference);
            statements.add(Lua.statement((statements.size() < MAX_LOCALS ? "local " : "") + name + " = ", call));
            return new Lua.Name(name);
        });
    }

    /** Definitions of one line stand together, and longer ones apart. */
    String text() {
        StringBuilder text = new StringBuilder();
        boolean apart = true;
        for (String statement : statements) {
            boolean isLong = statement.contains("\n");
            text.append(apart || isLong ? "\n" : "").append(statement).append('\n');
            apart = isLong;
        }
        return text.toString();
    }

    private String nameFor(String reference) {
        String name =
                identifier(reference.endsWith("/slider") ? reference : reference.substring(reference.indexOf('/') + 1));
        if (!Lua.isName(name) || taken.contains(name)) {
            name = identifier(reference);
        }
        String free = Lua.isName(name) ? name : "module";
        for (int i = 2; !taken.add(free); i++) {
            free = (Lua.isName(name) ? name : "module") + "_" + i;
        }
        return free;
    }

    private static String identifier(String text) {
        return text.replaceAll("\\W+", "_").replaceAll("^_|_$", "");
    }
}
