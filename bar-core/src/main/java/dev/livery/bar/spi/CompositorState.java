package dev.livery.bar.spi;

import java.util.List;
import java.util.Optional;

/**
 * The compositor's workspaces and windows at one moment. It is immutable. Only the bar implements this interface and
 * those in it, and later releases may add methods.
 */
public interface CompositorState {
    /** A workspace, or one of river's tags. */
    interface Workspace {
        /** Returns what the compositor knows it by. */
        String key();

        /** Returns a number from 1 to 32, or 0 if it only has a name. */
        int number();

        String name();

        /** Returns the name of its output, or empty if the compositor does not tell. */
        String output();

        /** Returns whether its output shows it. */
        boolean shown();

        boolean occupied();

        boolean urgent();
    }

    /** An application's window. */
    interface Window {
        /** Returns what the compositor knows it by. */
        String id();

        String appId();

        String title();

        /** Returns the {@link Workspace#key} of its workspace, or empty if it has none or the compositor does not tell. */
        String workspace();

        /** Returns the name of its output, or empty if the compositor does not tell. */
        String output();

        boolean focused();

        boolean urgent();

        boolean minimized();
    }

    /** Returns {@code sway}, {@code hyprland}, {@code niri} or {@code river}; for any other, or none, {@code unknown}. */
    String name();

    /** Returns a name such as {@code English (US)}, or empty if the compositor does not tell. */
    String keyboardLayout();

    /** Returns the binding mode or submap, or empty for the usual one. */
    default String mode() {
        return "";
    }

    /** Returns whether the compositor says that {@link #mode} is Pango markup. */
    default boolean modeIsMarkup() {
        return false;
    }

    /** Returns the name of the output that has the focus, or empty. */
    default String focusedOutput() {
        return "";
    }

    /** Returns the windows that are hidden in the scratchpad, or are on Hyprland's special workspaces. */
    default List<Window> scratchpad() {
        return List.of();
    }

    /** Returns the window that has or last had the focus on the focused output, or on the one that was chosen. */
    default Optional<Window> currentWindow() {
        return Optional.empty();
    }

    /** Returns the names of all outputs, in alphabetical order. */
    List<String> outputs();

    List<Workspace> workspaces();

    /** Returns the windows, the oldest first. */
    List<Window> windows();

    /** Returns whether a workspace shows on the focused output, or on the one that {@link #onOutput} has chosen. */
    boolean isFocused(Workspace workspace);

    /**
     * Returns the workspaces and windows of one output alone.
     *
     * @param selector an output's name, its index in {@link #outputs}, or {@code *} for all; any other text, such as
     *     {@code focused}, chooses the output that has the focus
     */
    CompositorState onOutput(String selector);
}
