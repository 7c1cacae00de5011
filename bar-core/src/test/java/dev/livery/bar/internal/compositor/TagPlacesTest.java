package dev.livery.bar.internal.compositor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.compositor.model.Mode;
import dev.livery.bar.internal.compositor.model.Numbering;
import dev.livery.bar.internal.compositor.model.Scope;
import dev.livery.bar.internal.compositor.model.Snapshot;
import dev.livery.bar.internal.compositor.model.Workspace;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.config.GivenFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which workspaces get a tag, and where the wheel leads. */
class TagPlacesTest {
    private static final Map<String, List<String>> ONE_TO_FIVE = Map.of("*", List.of("1", "2", "3", "4", "5"));

    /** A workspace is its name, with * if it is shown and @ if it is on output B. The bar and the focus are on A. */
    private static Scope desktop(Numbering numbering, String workspaces) {
        List<Workspace> all = Stream.of(workspaces.split(" ", -1))
                .map(word -> {
                    String name = word.replaceAll("[*@]", "");
                    int number = Workspace.absent(name, "").number();
                    return new Workspace(
                            word, number, name, word.contains("@") ? "B" : "A", word.contains("*"), true, false);
                })
                .toList();
        return Scope.of(
                new Snapshot(
                        "", List.of("A", "B"), "A", all, List.of(), "", numbering, Mode.DEFAULT, Set.of(), Map.of()),
                "A",
                false);
    }

    private static String texts(Scope scope, Object... pairs) {
        return Tags.of(GivenFields.of(pairs), scope).stream().map(Tag::text).collect(Collectors.joining(" "));
    }

    private static String texts(String workspaces, Object... pairs) {
        return texts(desktop(Numbering.SHARED, workspaces), pairs);
    }

    private static String step(String workspaces, boolean down, Object... pairs) {
        return TagPlaces.step(GivenFields.of(pairs), desktop(Numbering.SHARED, workspaces), down)
                .map(Workspace::name)
                .orElse("nowhere");
    }

    @Test
    void iconsAreTriedInTheGivenOrderAndThenTheName() {
        Map<String, String> icons = Map.of("1", "one", "focused", "here", "web", "www");

        assertThat(texts(
                        "1* 2:web 3",
                        "persistent",
                        Map.of(),
                        "format",
                        "{icon}",
                        "format_icons",
                        icons,
                        "icon_order",
                        List.of("name", "focused")))
                .isEqualTo("one www 3");
        assertThat(texts(
                        "1* 3",
                        "persistent",
                        Map.of(),
                        "format",
                        "{icon}",
                        "format_icons",
                        icons,
                        "icon_order",
                        List.of("focused", "name")))
                .isEqualTo("here 3");
    }

    @Test
    void workspacesAreHiddenByNameOrUnlessShown() {
        assertThat(texts("1* 2 x-a", "persistent", Map.of(), "hide", List.of("x.*")))
                .isEqualTo("1 2");
        assertThat(texts("1 2* 3", "persistent", Map.of(), "only_shown", true)).isEqualTo("2");
    }

    @Test
    void aPlainWidgetShowsWorkspaceTenAndAnyOtherInUse() {
        assertThat(texts("1 10*")).isEqualTo("1 2 3 4 5 6 7 8 9 10");
        assertThat(texts("10*")).isEqualTo("1 2 3 4 5 6 7 8 9 10");
        assertThat(texts("1* 14 mail")).isEqualTo("1 2 3 4 5 6 7 8 9 14");
        assertThat(texts("12*")).isEqualTo("10 11 12 13 14 15 16 17 18");
    }

    @Test
    void aCountLeavesOutAllButTheShownWorkspace() {
        assertThat(texts("1* 7", "count", 3)).isEqualTo("1 2 3");
        assertThat(texts("1 7*", "count", 3)).isEqualTo("1 2 3 7");
        assertThat(texts("1 2 mail*", "count", 1, "active_only", true)).isEqualTo("1 mail");
    }

    @Test
    void persistentWorkspacesShowWithAnyOthers() {
        assertThat(texts("chat 8 2:web*", "persistent", ONE_TO_FIVE)).isEqualTo("1 2:web 3 4 5 8 chat");
        assertThat(texts(
                        "chat news 1*",
                        "persistent",
                        Map.of("*", List.of("mail", "news", "3:code")),
                        "format",
                        "{short_name}"))
                .isEqualTo("1 code mail news chat");
    }

    @Test
    void anOutputsOwnListComesBeforeTheGeneralOne() {
        assertThat(texts("1*", "persistent", Map.of("a", List.of("2"), "*", List.of("3"))))
                .isEqualTo("1 2");
        assertThat(texts("1*", "persistent", Map.of("B", List.of("2"), "*", List.of("3"))))
                .isEqualTo("1 3");
    }

    @Test
    void aWorkspaceOnAnotherOutputIsMarked() {
        assertThat(Tags.of(GivenFields.of("persistent", ONE_TO_FIVE), desktop(Numbering.SHARED, "1* 2@*"))
                        .get(1)
                        .classes())
                .containsExactly("persistent", "elsewhere");
    }

    @Test
    void noTagIsOfferedThatTheCompositorCannotOpen() {
        Scope niri = desktop(Numbering.LISTED, "1* 2 3");
        assertThat(texts(niri)).isEqualTo("1 2 3");
        assertThat(texts(niri, "persistent", ONE_TO_FIVE)).isEqualTo("1 2 3");
        assertThat(texts(desktop(Numbering.PER_OUTPUT, "1* 2@*"), "persistent", Map.of("*", List.of("2", "mail"))))
                .isEqualTo("1 2");
    }

    @Test
    void theWheelStepsThroughTheTagsOfItsOutput() {
        assertThat(step("1* 4", true, "active_only", true)).isEqualTo("4");
        assertThat(step("1* 2@*", true, "persistent", ONE_TO_FIVE)).isEqualTo("3");
        assertThat(step("1*", false, "persistent", ONE_TO_FIVE)).isEqualTo("5");
        assertThat(step("1*", false, "wheel_wraps", false)).isEqualTo("nowhere");
        assertThat(step("1*", false, "wheel_reversed", true)).isEqualTo("2");
        assertThat(step("1*", true, "active_only", true)).isEqualTo("nowhere");
    }

    @Test
    void whateverTheFieldsTheShownWorkspaceHasOneTagAndNoTagRepeats() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            List<String> names = new ArrayList<>(random.ints(6, 0, 45)
                    .distinct()
                    .mapToObj(number -> number > 40 ? "name" + number : Integer.toString(number))
                    .toList());
            String shown = names.getFirst();
            names.set(0, shown + "*");
            Fields spec = switch (random.nextInt(3)) {
                case 0 -> GivenFields.of("active_only", random.nextBoolean(), "count", 1 + random.nextInt(12));
                case 1 -> GivenFields.of("persistent", ONE_TO_FIVE, "show_named", random.nextBoolean());
                default -> GivenFields.of();
            };
            List<Tag> tags = Tags.of(spec, desktop(Numbering.SHARED, String.join(" ", names)));

            assertThat(tags).extracting(Tag::text).doesNotHaveDuplicates();
            assertThat(tags)
                    .filteredOn(tag -> tag.classes().contains("focused"))
                    .extracting(Tag::text)
                    .containsExactly(shown);
        }
    }
}
