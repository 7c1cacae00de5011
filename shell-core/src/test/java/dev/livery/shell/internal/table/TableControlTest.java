package dev.livery.shell.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.Shortcut;
import dev.livery.shell.view.Column;
import dev.livery.shell.view.TableElement;
import dev.livery.shell.view.TableModel;
import dev.livery.shell.view.TableRows;
import dev.livery.shell.view.Ui;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableControlTest {
    private final Surface surface = new Surface();
    private final PendingEdit pending = new PendingEdit();
    private final TableControl<Object> table = new TableControl<>(surface, pending);
    private final TableInput input = new TableInput(table);
    private final List<String> edits = new ArrayList<>();
    private final List<List<String>> reports = new ArrayList<>();
    private final List<Column<String>> columns =
            List.of(Column.<String>of("Name", row -> row).onEdit((row, text) -> edits.add(row + ">" + text)));

    @Test
    void theSelectionIsThatOfASetOfRowsWhateverHappensToThem() {
        Random random = new Random(1);
        TableRows<String> rows = TableRows.create(() -> {});
        Set<String> expected = new HashSet<>();
        int made = 0;
        for (int step = 0; step < 3000; step++) {
            List<String> shown = List.copyOf(rows.shown());
            int at = random.nextInt(Math.max(1, shown.size()));
            String digit = random.nextBoolean() ? "" : Integer.toString(random.nextInt(10));
            switch (shown.isEmpty() ? random.nextInt(2) : random.nextInt(7)) {
                case 0 -> rows.add(random.nextInt(100) + "-" + made++);
                case 1 -> rows.filter(row -> row.contains(digit));
                case 2 -> input.pressTitle(0, false);
                case 3 -> rows.removeAll(shown.subList(at, at + random.nextInt(2)));
                case 4 -> {
                    press("Mod+A");
                    expected = new HashSet<>(shown);
                }
                default -> {
                    input.press(at, 0, 1, false, true);
                    expected.retainAll(shown);
                    if (!expected.remove(shown.get(at))) {
                        expected.add(shown.get(at));
                    }
                }
            }
            show(Ui.table("T", rows, columns));
            List<String> selected =
                    rows.shown().stream().filter(expected::contains).toList();
            assertThat(table.selection.rows()).isEqualTo(selected);
            assertThat(reports.isEmpty() ? List.<String>of() : reports.getLast())
                    .containsExactlyInAnyOrderElementsOf(selected);
        }
    }

    @Test
    void aListsRowKeepsItsSelectionThroughANewOrderAndAnAbsence() {
        show(Ui.table("T", List.of("a", "b", "c"), columns));
        press("Down", "Down");
        show(Ui.table("T", List.of("c", "a"), columns));
        show(Ui.table("T", List.of("b", "c", "a"), columns));
        assertThat(reports).containsExactly(List.of("a"), List.of("b"), List.of(), List.of("b"));
    }

    @Test
    void aRowThatAnEditReplacesStaysSelected() {
        show(Ui.table("T", List.of("a", "b"), columns));
        press("F2");
        surface.editor = "z";
        press("Enter");
        show(Ui.table("T", List.of("z", "b"), columns));
        assertThat(table.selection.rows()).containsExactly("z");
    }

    @Test
    void aMillionRowsAreSelectedAndRefreshedWithoutBeingRead() {
        List<Integer> read = new ArrayList<>();
        TableModel<Integer> rows = TableModel.of(1_000_000, row -> read.add(row) ? row : -1);
        List<Column<Integer>> one = List.of(Column.of("N", row -> row));
        table.show(Ui.table("T", rows, one));
        press("Mod+A");
        table.show(Ui.table("T", rows, one));
        assertThat(table.selection.rows().size()).isEqualTo(1_000_000);
        assertThat(read).isEmpty();
    }

    @Test
    void aModelThatCannotSortGetsNoIndicator() {
        show(Ui.table("T", TableModel.of(3, Integer::toString), columns));
        input.pressTitle(0, false);
        assertThat(table.sort().column()).isEqualTo(-1);
    }

    @Test
    void anEditGoesToItsOwnRowAfterASortHasMovedIt() {
        show(Ui.table("T", List.of("b", "a"), columns));
        press("F2");
        surface.editor = "typed";
        show(Ui.table("T", List.of("b", "a"), columns).sortedBy(0, false));
        assertThat(table.currentRow()).isEqualTo(1);
        pending.commit();
        assertThat(edits).containsExactly("b>typed");
    }

    @Test
    void anEditWhoseRowGoesIsCommitted() {
        show(Ui.table("T", List.of("b", "a"), columns));
        press("F2");
        surface.editor = "typed";
        show(Ui.table("T", List.of("a"), columns));
        assertThat(edits).containsExactly("b>typed");
        assertThat(table.isEditing()).isFalse();
    }

    @Test
    void aRefusedTextStaysInTheFieldAndIsReportedOnce() {
        show(Ui.table(
                "T",
                List.of("1", "2"),
                List.of(columns.getFirst().onEdit((row, text) -> edits.add("" + Integer.valueOf(text))))));
        press("F2");
        surface.editor = "many";
        press("Enter", "Down");
        assertThat(table.isEditing()).isTrue();
        assertThat(table.currentRow()).isZero();
        assertThat(surface.notices).singleElement().asString().contains("Editing Name", "many");
    }

    @Test
    void aCellThatAFieldWouldCutIsNotOpened() {
        show(Ui.table("T", List.of("x".repeat(70_000)), columns));
        press("F2");
        assertThat(table.isEditing()).isFalse();
        assertThat(surface.notices).singleElement().asString().contains("16,000");
    }

    @Test
    void aTreeReadsOnlyExpandedRowsAndSortsEachLevel() {
        Set<String> asked = new HashSet<>();
        TableElement<String> tree = Ui.table("T", List.of("a", "b"), columns).withChildren(row -> true, row -> {
            asked.add(row);
            return TableModel.of(List.of(row + "1", row + "2"));
        });
        show(tree);
        press("Right", "Down", "Right", "Alt+Down");
        show(tree);
        assertThat(texts()).containsExactly("b", "a", "a2", "a1", "a12", "a11");
        assertThat(table.selection.rows()).containsExactly("a1");
        assertThat(table.describe(3, 0)).isEqualTo("Name: a1, expanded, level 2, row 4 of 6, selected");
        assertThat(asked).containsExactlyInAnyOrder("a", "a1");
    }

    @Test
    void aBranchThatThrowsIsReportedOnceAndItsSiblingsShow() {
        TableElement<String> tree = Ui.table("T", List.of("a", "b"), columns).withChildren(row -> true, row -> {
            throw new IllegalStateException("no access");
        });
        show(tree);
        press("Right");
        show(tree);
        show(tree);
        assertThat(texts()).containsExactly("a", "b");
        assertThat(surface.notices).containsExactly("Showing T: no access");
    }

    @Test
    void aFilterThatThrowsIsReportedAndHidesNothing() {
        TableRows<String> rows = TableRows.create(() -> {});
        rows.addAll(List.of("a", "b"));
        rows.filter(row -> row.charAt(5) == 'x');
        show(Ui.table("T", rows, columns));
        assertThat(texts()).containsExactly("a", "b");
        assertThat(surface.notices).singleElement().asString().contains("could not be sorted or filtered");
    }

    @Test
    void tooMuchToCopyIsRefusedWhole() {
        show(Ui.table("T", Collections.nCopies(21, "x".repeat(1_000_000)), columns));
        press("Mod+A", "Mod+C");
        assertThat(surface.clipboard).isEmpty();
        assertThat(surface.notices).singleElement().asString().contains("20 million");
    }

    @Test
    void aWideTablesSlotsCoverTheViewAndKeepItsWidth() {
        show(Ui.table("T", List.of("a"), Collections.nCopies(500, columns.getFirst())));
        Random random = new Random(2);
        for (int step = 0, x = 0; step < 500; step++) {
            x = Math.clamp(x + random.nextInt(-400, 400) * (step % 9 == 0 ? 100 : 1), 0, 500 * 140 - 1000);
            List<ColumnLayout.Slot> slots = table.layout().slots(x, 1000);
            assertThat(slots).hasSizeLessThan(20).map(ColumnLayout.Slot::column).contains(x / 140, (x + 999) / 140);
            int start = 0;
            for (ColumnLayout.Slot slot : slots) {
                assertThat(slot.column()).isIn(-1, start / 140);
                start += slot.width();
            }
            assertThat(start).isBetween(500 * 140, 500 * 140 + 10);
        }
    }

    private void show(TableElement<String> element) {
        table.show(element.onSelect(selection -> reports.add(List.copyOf(selection.rows()))));
        while (!surface.queued.isEmpty()) {
            surface.queued.remove().run();
        }
    }

    private void press(String... keys) {
        for (String key : keys) {
            input.key(Shortcut.parse(key));
        }
    }

    private List<String> texts() {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.text(row, 0).text())
                .toList();
    }

    private static final class Surface implements TableSurface {
        final Queue<Runnable> queued = new ArrayDeque<>();
        final List<String> notices = new ArrayList<>();
        String editor = "";
        String clipboard = "";

        @Override
        public void redraw() {}

        @Override
        public void reveal(int row, int column) {}

        @Override
        public boolean isInView(int row) {
            return true;
        }

        @Override
        public int rowsInView() {
            return 10;
        }

        @Override
        public void openEditor(String text) {
            editor = text;
        }

        @Override
        public String editorText() {
            return editor;
        }

        @Override
        public void typeInEditor(String text) {
            editor += text;
        }

        @Override
        public void closeEditor() {}

        @Override
        public void copy(String text) {
            clipboard = text;
        }

        @Override
        public void later(Runnable work) {
            queued.add(work);
        }

        @Override
        public void report(String what, Throwable failure) {
            notices.add(what + ": " + failure.getMessage());
        }
    }
}
