package dev.livery.shell.internal.element;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a model's text replaces what the user typed.
 *
 * <p>A program may pass a constant text and ignore the typing, which looks just like refusing it. So a text that stays the
 * same wins only in a field that is strict, or whose view has answered typing with a refresh and a new text. A text that
 * changes always wins, unless it is a late echo of the typing. Only a strict field refuses a deletion, since a view that
 * keeps its last valid text would otherwise have a field that cannot be emptied.
 */
public final class FollowedText {
    private final TextInput input;
    private final boolean multiline;
    private final RecentReports<String> recent;
    private String name = "";
    private @Nullable String model;
    /** What the input held when it last reported or was replaced. */
    private String known = "";

    private boolean answers;
    private boolean awaitsAnswer;
    private boolean edited;
    private boolean submitted;
    private boolean composing;
    /** Whether the model has changed while its view asked for no refresh. */
    private boolean changedUnseen;

    public FollowedText(TextInput input, boolean multiline) {
        this(input, multiline, System::nanoTime);
    }

    FollowedText(TextInput input, boolean multiline, LongSupplier clock) {
        this.input = input;
        this.multiline = multiline;
        recent = new RecentReports<>(clock);
    }

    /** Notes that the user may have changed the text, and reports it if so. */
    public void typed(Consumer<String> onChange) {
        String text = input.text();
        if (!composing && !text.equals(known)) {
            known = text;
            awaitsAnswer = true;
            edited = true;
            submitted = false;
            recent.add(text);
            onChange.accept(text);
        }
    }

    public void submit(Consumer<String> onSubmit) {
        recent.clear();
        submitted = true;
        onSubmit.accept(input.text());
    }

    /** While an input method composes, nothing is reported or replaced. Call {@link #typed} when it has ended. */
    public void setComposing(boolean isComposing) {
        composing = isComposing;
    }

    public boolean isComposing() {
        return composing;
    }

    /**
     * Takes the model's text.
     *
     * @param asked false if the view did not ask to be shown again
     */
    public void show(String fieldName, String text, boolean strict, boolean asked) {
        if (composing) {
            return;
        }
        boolean first = model == null;
        boolean changed = !text.equals(model);
        boolean answer = awaitsAnswer;
        String typed = input.text();
        awaitsAnswer = false;
        model = text;
        answers &= fieldName.equals(name);
        name = fieldName;
        answers |= asked && answer && changed && (text.equals(typed) || recent.count() == 1);
        answers &= changed || !answer || !isCutFrom(text, typed);
        boolean decides = strict || answers;
        if (text.equals(typed)) {
            agree();
        } else if (!decides && edited && !asked) {
            changedUnseen |= changed;
        } else if (changed || changedUnseen) {
            changedUnseen = false;
            if (decides || !recent.contains(text)) {
                replace(text, typed, answer, first);
            }
        } else if (edited && decides && (strict || submitted || !typed.strip().equals(text))) {
            // A model that only strips its text must not make it impossible to type a second word.
            replace(text, typed, answer, false);
        }
    }

    /** Returns whether {@code rest} is {@code whole} with one stretch taken out. */
    private static boolean isCutFrom(String whole, String rest) {
        if (rest.length() >= whole.length()) {
            return false;
        }
        int same = 0;
        while (same < rest.length() && rest.charAt(same) == whole.charAt(same)) {
            same++;
        }
        return whole.endsWith(rest.substring(same));
    }

    private void replace(String text, String typed, boolean answer, boolean first) {
        int caret = text.length();
        if (answer) {
            caret -= typed.length() - input.caret();
        } else if (multiline) {
            caret = first ? 0 : input.caret();
        }
        input.replace(text, Math.clamp(caret, 0, text.length()));
        agree();
    }

    private void agree() {
        known = input.text();
        edited = false;
        changedUnseen = false;
        recent.clear();
    }
}
