package dev.livery.shell.internal.element;

import dev.livery.shell.view.NumberElement;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The text and the message of a {@link NumberElement}. The model always holds what leaving the field would give: the
 * typed number within the range, or the value from before the typing if the text is no number.
 */
public final class NumberEditor {
    private final TextInput input;
    private final Locale locale;
    private final RecentReports<Double> recent = new RecentReports<>(System::nanoTime);
    private @Nullable NumberElement shown;
    private boolean typing;
    private boolean awaitsAnswer;
    private double beforeTyping;
    private double latest;
    private String problem = "";

    public NumberEditor(TextInput input, Locale locale) {
        this.input = input;
        this.locale = locale;
    }

    /** Returns what is wrong with the text, or an empty text. */
    public String problem() {
        return problem;
    }

    /** Returns whether the text is no number, so that the model holds something other than what the user sees. */
    public boolean isUnreadable() {
        return typing && !text().read(input.text()).problem().isEmpty();
    }

    /** Takes the model. Its answers to typing wait for the end of that, since "1" may be on its way to "15". */
    public void show(NumberElement next) {
        boolean changed = shown == null || Double.compare(shown.value(), next.value()) != 0;
        if (changed && !awaitsAnswer && !recent.contains(next.value())) {
            typing = false;
        }
        shown = next;
        awaitsAnswer = false;
        latest = next.value();
        if (!typing) {
            problem = "";
            write(next.value());
        }
    }

    public void typed() {
        NumberElement number = shown();
        if (!typing) {
            typing = true;
            beforeTyping = latest;
        }
        NumberText text = text();
        NumberText.Reading reading = text.read(input.text());
        double value = reading.value();
        problem = reading.problem();
        if (!problem.isEmpty()) {
            report(beforeTyping);
        } else if (!Double.isNaN(value)) {
            // More digits can still bring a value that is too near to zero into the range.
            if (value > max() && value >= 0) {
                problem = "At most " + text.write(max());
            } else if (value < min() && value < 0) {
                problem = "At least " + text.write(min());
            }
            report(clamp(value));
        } else {
            report(number.isOptional() ? Double.NaN : beforeTyping);
        }
    }

    /** The user pressed Enter or left the field. Text that is no number stays, with its message. */
    public void commit() {
        if (!isUnreadable()) {
            typing = false;
        }
    }

    /** Adds steps to the value, or takes them away. From an empty field, it goes to the value nearest to zero. */
    public void step(int count) {
        typing = false;
        double next = 0;
        if (Double.isFinite(latest)) {
            BigDecimal change = BigDecimal.valueOf(shown().step()).multiply(BigDecimal.valueOf(count));
            next = round(BigDecimal.valueOf(latest).add(change).doubleValue(), RoundingMode.HALF_UP);
        }
        report(clamp(next));
    }

    private double clamp(double value) {
        return Math.max(min(), Math.min(max(), value));
    }

    private double min() {
        return round(shown().min(), RoundingMode.CEILING);
    }

    private double max() {
        return round(shown().max(), RoundingMode.FLOOR);
    }

    private double round(double value, RoundingMode mode) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).setScale(shown().decimals(), mode).doubleValue()
                : value;
    }

    private void report(double value) {
        if (Double.compare(value, latest) != 0) {
            latest = value;
            awaitsAnswer = true;
            recent.add(value);
            shown().onChange().accept(value);
        }
    }

    private void write(double value) {
        recent.clear();
        String text = text().write(value);
        if (!text.equals(input.text())) {
            input.replace(text, text.length());
        }
    }

    private NumberText text() {
        return new NumberText(locale, shown().decimals());
    }

    private NumberElement shown() {
        return Objects.requireNonNull(shown);
    }
}
