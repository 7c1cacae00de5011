package dev.livery.shell.internal.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditMenuTest {
    private final List<String> calls = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "isEditable hasSelection clipboardHasText, ''",
        "isEditable clipboardHasText, Cut Copy",
        "isEditable hasSelection, Paste",
        "hasSelection clipboardHasText, Cut Paste"
    })
    void whatCannotBeDoneIsDisabled(String facts, String disabled) {
        List<String> labels = EditMenu.entries(target(facts)).stream()
                .filter(entry -> !entry.enabled() && !entry.label().isEmpty())
                .map(MenuEntry::label)
                .toList();

        assertThat(String.join(" ", labels)).isEqualTo(disabled);
    }

    @Test
    void eachEntryRunsItsAction() {
        EditMenu.entries(target("")).forEach(entry -> entry.action().run());

        assertThat(calls).containsExactly("undo", "redo", "cut", "copy", "paste", "selectAll");
    }

    /** Answers true to the questions that {@code facts} names, and records the actions. */
    private EditMenu.Target target(String facts) {
        return (EditMenu.Target) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {EditMenu.Target.class},
                (proxy, method, arguments) -> method.getReturnType() == boolean.class
                        ? facts.contains(method.getName())
                        : calls.add(method.getName()));
    }
}
