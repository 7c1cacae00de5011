package dev.livery.bar.internal.config;

/** What a click, a turn of the wheel or a hover does. */
public sealed interface Action {
    /** A command for {@code sh -c}; in a dock, the name of what to do with the window. */
    record Shell(String command) implements Action {}

    /** A Lua function. */
    record Callback(String id) implements Action {}
}
