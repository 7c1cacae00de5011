package dev.livery.bar.internal.waybar;

import java.util.stream.Stream;

/** Waybar's modules that show what a command prints. Each method fills the options' table, and returns the ready module's name. */
final class ScriptModules {
    private static final int MAX_SIGNAL = 30;

    private ScriptModules() {}

    static String custom(Options options) {
        Table lua = options.lua;
        String exec = Clicks.command(options, "exec");
        if (exec == null) {
            // With no command these do nothing in Waybar either.
            options.accept("interval", "restart-interval", "signal", "return-type", "exec-on-event", "escape");
        } else {
            lua.put("exec", exec);
            schedule(options);
            lua.put("json", options.text("return-type", "").equals("json") ? true : null);
            options.copyFlag("exec-on-event", "exec_on_event", true);
            options.copyFlag("escape", "escape", false);
        }
        if (options.has("exec-if")
                && exec != null
                && !lua.has("interval")
                && (!lua.has("signal") || lua.has("restart_interval"))) {
            options.leaveOut("exec-if", "Waybar too heeds it only with an interval or a signal");
        } else {
            lua.put("exec_if", Clicks.command(options, "exec-if"));
        }
        Labels.read(options, "{}", new Formats("text alt icon percentage tooltip 1=alt 2=icon 3=percentage"));
        lua.fields.remove("format", "{}");
        options.copyFlag("hide-empty-text", "hide_empty", false);
        Clicks.ofModule(options);
        boolean fixed = Stream.of("exec", "exec_if", "hide_empty").noneMatch(lua::has)
                && Stream.of("format", "format_alt", "tooltip")
                        .noneMatch(field -> lua.fields.get(field) instanceof String text && text.contains("{"));
        return fixed ? "text" : "script";
    }

    static String image(Options options) {
        String path = options.text("path");
        options.lua.put("path", path == null ? null : path.replaceFirst("^\\$(HOME|\\{HOME})/", "~/"));
        options.lua.put("exec", Clicks.command(options, "exec")).put("image_size", options.positive("size"));
        interval(options);
        signal(options);
        options.copyFlag("tooltip", "tooltip", true);
        Clicks.ofModule(options);
        return "image";
    }

    /** A command with an interval or a signal runs to its end each time, and any other keeps running. */
    private static void schedule(Options options) {
        interval(options);
        if (options.lua.has("interval")) {
            options.leaveOut("restart-interval", "Waybar too heeds it only without an interval");
        } else {
            options.lua.put("restart_interval", options.positive("restart-interval"));
        }
        signal(options);
    }

    private static void interval(Options options) {
        options.acceptIf("interval", "once");
        options.lua.put("interval", "once".equals(options.peek("interval")) ? "once" : options.positive("interval"));
    }

    private static void signal(Options options) {
        Double signal = options.number("signal");
        if (signal != null && (signal < 1 || signal > MAX_SIGNAL || signal % 1 != 0)) {
            options.leaveOut("signal", "it must be from 1 to " + MAX_SIGNAL);
        } else {
            options.lua.put("signal", signal);
        }
    }
}
