package dev.livery.shell.internal.element;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FollowedTextTest {
    private final TypedText input = new TypedText();
    private final List<String> reported = new ArrayList<>();
    private long now;
    private final FollowedText field = new FollowedText(input, false, () -> now);

    FollowedTextTest() {
        refreshed("");
    }

    @Test
    void aModelThatStoredTheTextWithoutARefreshCanEmptyTheField() {
        type("a");
        field.show("name", "a", false, false);
        refreshed("");
        assertThat(input.text).isEmpty();
    }

    @Test
    void aConstantTextLeavesTheTyping() {
        type("a");
        refreshed("");
        refreshed("");
        assertThat(input.text).isEqualTo("a");
    }

    @Test
    void aViewThatAnswersTypingCanRefuseSome() {
        type("1");
        refreshed("1");
        type("x");
        field.show("name", "1", false, false);
        assertThat(input.text).isEqualTo("1");
    }

    @Test
    void aViewThatKeepsItsLastValidNumberLetsItBeTypedAnew() {
        type("1");
        refreshed("1");
        empty();
        refreshed("1");
        type("-");
        refreshed("1");

        assertThat(input.text).isEqualTo("-");
    }

    @Test
    void aStrictFieldRefusesADeletion() {
        refreshed("1");
        empty();
        field.show("name", "1", true, true);

        assertThat(input.text).isEqualTo("1");
    }

    @Test
    void aModelThatRewritesTheTextWaitsForItsOwnRefresh() {
        type("1");
        field.show("name", "1.0", false, false);
        assertThat(input.text).isEqualTo("1");
        refreshed("1.0");
        assertThat(input.text).isEqualTo("1.0");
    }

    @Test
    void aModelThatStripsItsTextLetsASpaceBeTyped() {
        type("a");
        refreshed("a");
        type(" ");
        refreshed("a");
        assertThat(input.text).isEqualTo("a ");
    }

    @Test
    void aRewrittenTextKeepsTheCaret() {
        refreshed("AC");
        input.caret = 1;
        type("b");
        refreshed("ABC");
        assertThat(input.text + input.caret).isEqualTo("ABC2");
    }

    @Test
    void aCompositionIsNeitherReportedNorReplaced() {
        field.setComposing(true);
        type("ni");
        field.show("name", "other", true, true);
        assertThat(input.text).isEqualTo("ni");
        assertThat(reported).isEmpty();
    }

    @Test
    void aTextThatWasTypedLongAgoIsNoEcho() {
        type("a");
        refreshed("");
        type("b");
        refreshed("");
        now += 2_000_000_000L;
        refreshed("a");
        assertThat(input.text).isEqualTo("a");
    }

    @Test
    void aModelThatLagsByAnyAmountEatsNoKey() {
        Random random = new Random(17);
        StringBuilder typed = new StringBuilder();
        String model = "";
        int heard = 0;
        for (int i = 0; i < 2000; i++) {
            if (random.nextBoolean() && reported.size() - heard < 60) {
                String key = Character.toString('a' + random.nextInt(3));
                typed.append(key);
                type(key);
                field.show("name", model, false, random.nextBoolean());
            } else if (heard < reported.size()) {
                model = reported.get(heard++);
                refreshed(model);
            }
            assertThat(input.text).isEqualTo(typed.toString());
        }
    }

    private void type(String text) {
        input.insert(text);
        field.typed(reported::add);
    }

    private void empty() {
        input.replace("", 0);
        field.typed(reported::add);
    }

    private void refreshed(String model) {
        field.show("name", model, false, true);
    }
}
