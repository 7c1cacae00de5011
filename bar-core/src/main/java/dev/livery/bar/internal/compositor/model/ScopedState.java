package dev.livery.bar.internal.compositor.model;

import dev.livery.bar.spi.CompositorState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A scope as providers see it. */
public record ScopedState(Scope scope) implements CompositorState {
    /** Returns the state of all outputs. */
    public static CompositorState of(Snapshot snapshot) {
        return new ScopedState(Scope.of(snapshot, "", true));
    }

    @Override
    public String name() {
        return scope.snapshot().name();
    }

    @Override
    public String keyboardLayout() {
        return scope.snapshot().keyboardLayout();
    }

    @Override
    public String mode() {
        return scope.snapshot().mode().name();
    }

    @Override
    public boolean modeIsMarkup() {
        return scope.snapshot().mode().markup();
    }

    @Override
    public String focusedOutput() {
        return scope.snapshot().focusedOutput();
    }

    @Override
    public List<Window> scratchpad() {
        List<Window> windows = new ArrayList<>();
        for (Toplevel window : scope.snapshot().windows()) {
            if (scope.snapshot().scratchpad().contains(window.id())) {
                windows.add(window);
            }
        }
        return List.copyOf(windows);
    }

    @Override
    public Optional<Window> currentWindow() {
        return Optional.ofNullable(scope.snapshot().windowOn(scope.output()).orElse(null));
    }

    @Override
    public List<String> outputs() {
        return scope.snapshot().outputs();
    }

    @Override
    public List<CompositorState.Workspace> workspaces() {
        return List.copyOf(scope.workspaces());
    }

    @Override
    public List<Window> windows() {
        return List.copyOf(scope.windows());
    }

    @Override
    public boolean isFocused(CompositorState.Workspace workspace) {
        return scope.isFocused(workspace);
    }

    @Override
    public CompositorState onOutput(String selector) {
        return new ScopedState(Scope.of(scope.snapshot(), selector, false));
    }
}
