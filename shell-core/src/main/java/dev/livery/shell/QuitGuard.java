package dev.livery.shell;

/** Has a say when the user quits or closes the main window. {@link Workbench#quit} does not ask it. */
@FunctionalInterface
public interface QuitGuard {
    /** Run {@code quit} to agree, now or after asking. Otherwise the workbench goes on. One that throws has agreed. */
    void requestQuit(Runnable quit);
}
