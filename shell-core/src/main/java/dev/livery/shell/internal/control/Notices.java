package dev.livery.shell.internal.control;

import dev.livery.shell.Failures;
import dev.livery.shell.Severity;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The messages that stay until they are dismissed. The most serious come first, so that no error hides behind news. */
public final class Notices implements Reporter {
    private static final int MAX_SHOWN = 3;
    private static final int MAX_KEPT = 100;
    private static final int MAX_LENGTH = 600;

    private final EventLoop loop;
    private final List<BiConsumer<String, Throwable>> failureListeners = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();
    private @Nullable Element element;

    private record Notice(Severity severity, String message) {}

    public Notices(EventLoop loop) {
        this.loop = loop;
    }

    @Override
    public void notice(Severity severity, String message) {
        Notice notice = new Notice(severity, shortened(message));
        loop.post(() -> add(notice));
    }

    @Override
    public void report(String what, Throwable failure) {
        System.getLogger("dev.livery.shell").log(System.Logger.Level.WARNING, what + " failed", failure);
        error(what + " failed: " + Failures.describe(failure));
        Runnable tell = () -> failureListeners.forEach(listener -> listener.accept(what, failure));
        if (loop.isOnThread()) {
            tell.run();
        } else {
            loop.post(tell);
        }
    }

    public void onFailure(BiConsumer<String, Throwable> listener) {
        failureListeners.add(listener);
    }

    /** Leaves out the middle, since a failure's cause stands at the end. */
    private static String shortened(String message) {
        if (message.codePointCount(0, message.length()) <= MAX_LENGTH) {
            return message;
        }
        return message.substring(0, message.offsetByCodePoints(0, MAX_LENGTH / 2))
                + "\u2026"
                + message.substring(message.offsetByCodePoints(message.length(), -MAX_LENGTH / 2));
    }

    private void add(Notice notice) {
        if (!notices.contains(notice)) {
            notices.add(notice);
            notices.sort(Comparator.comparing(Notice::severity).reversed());
            if (notices.size() > MAX_KEPT) {
                notices.removeLast();
            }
            changed();
        }
    }

    boolean isEmpty() {
        return notices.isEmpty();
    }

    void dismissShown() {
        shown().clear();
        changed();
    }

    @Nullable
    Element element() {
        if (element == null && !notices.isEmpty()) {
            element = Ui.column(shown().stream().map(this::line).toList()).gap(0);
        }
        return element;
    }

    private List<Notice> shown() {
        return notices.subList(0, Math.min(MAX_SHOWN, notices.size()));
    }

    private Element line(Notice notice) {
        String kind = switch (notice.severity()) {
            case INFO -> "info";
            case SUCCESS -> "success";
            case WARNING -> "warning";
            case ERROR -> "error";
        };
        Element dismiss = Ui.button("Dismiss", () -> {
                    notices.remove(notice);
                    changed();
                })
                .as("ghost");
        Element message = Ui.label(notice.message()).wrapped().grow();
        return Ui.keyed(
                kind + notice.message(),
                Ui.row(Ui.icon("dialog-" + kind), message, dismiss)
                        .padded(6)
                        .on(notice.severity() == Severity.INFO ? "notice" : "notice-" + kind));
    }

    private void changed() {
        element = null;
        loop.invalidate();
    }
}
