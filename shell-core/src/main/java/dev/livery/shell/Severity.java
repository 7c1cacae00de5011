package dev.livery.shell;

/** How serious a {@linkplain Workbench#notice(Severity, String) notice} is, from the least to the most. */
public enum Severity {
    INFO,
    SUCCESS,
    WARNING,
    ERROR
}
