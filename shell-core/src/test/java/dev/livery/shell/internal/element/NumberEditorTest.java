package dev.livery.shell.internal.element;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.view.NumberElement;
import dev.livery.shell.view.Ui;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberEditorTest {
    private final TypedText input = new TypedText();
    private final NumberEditor editor = new NumberEditor(input, Locale.US);
    private double model = 20;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en-US | 2 | 1.5       | 1.5
            en-US | 2 | -.5       | -0.5
            en-US | 2 | 1,234.5   | 1234.5
            en-US | 0 | 1,500     | 1500
            de-DE | 2 | 1,5       | 1.5
            de-DE | 0 | 1.500     | 1500
            fr-FR | 1 | 1 500,5   | 1500.5
            sv-SE | 0 | \u22127    | -7
            ar-EG | 1 | \u0661\u066b\u0665 | 1.5
            """)
    void readsWhatALocaleWrites(String locale, int decimals, String text, double value) {
        assertThat(new NumberText(Locale.forLanguageTag(locale), decimals)
                        .read(text)
                        .value())
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en-US | 2 | 1,5
            en-US | 3 | 1,500
            en-US | 0 | 1.000
            en-US | 1 | 1.25
            en-US | 0 | 12x
            en-US | 0 | 1e3
            en-US | 0 | NaN
            en-US | 0 | 9007199254740993
            de-DE | 3 | 1.500
            fr-FR | 1 | 1.5
            """)
    void refusesWhatCouldBeMisread(String locale, int decimals, String text) {
        NumberText.Reading reading = new NumberText(Locale.forLanguageTag(locale), decimals).read(text);
        assertThat(reading.value()).isNaN();
        assertThat(reading.problem()).isNotEmpty();
    }

    @Test
    void readsBackWhatItWritesInEveryLocale() {
        Random random = new Random(17);
        for (Locale locale : Locale.getAvailableLocales()) {
            NumberText text = new NumberText(locale, 2);
            double value = random.nextInt() / 100.0;
            assertThat(text.read(text.write(value)).value()).as("%s", locale).isEqualTo(value);
        }
    }

    @Test
    void aValueUnderTheRangeCanBeTypedOnIntoIt() {
        type(number -> number.withRange(10, 99), "1");
        assertThat(input.text + editor.problem()).isEqualTo("1");
        type(number -> number.withRange(10, 99), "15");
        assertThat(model).isEqualTo(15);
    }

    @Test
    void anEmptiedFieldGetsItsValueBack() {
        type(number -> number, "2");
        type(number -> number, "");
        editor.commit();
        editor.show(number());
        assertThat(input.text).isEqualTo("20");
    }

    @Test
    void anOptionalNumberCanBeEmpty() {
        type(NumberElement::optional, "");
        assertThat(model).isNaN();
    }

    @Test
    void stepsAddUpExactly() {
        model = 0;
        for (int i = 0; i < 3; i++) {
            editor.show(number().withStep(0.1));
            editor.step(1);
        }
        assertThat(model).isEqualTo(0.3);
    }

    private void type(UnaryOperator<NumberElement> options, String text) {
        editor.show(options.apply(number()));
        input.replace(text, text.length());
        editor.typed();
        editor.show(options.apply(number()));
    }

    private NumberElement number() {
        return Ui.number("number", model, value -> model = value);
    }
}
