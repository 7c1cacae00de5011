package dev.livery.shell.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TableRowsTest {
    private static final List<Column<String>> TEXT = List.of(Column.of("Text", row -> row));

    private final Semaphore changes = new Semaphore(0);
    private final TableRows<String> rows = TableRows.create(changes::release);

    @Test
    void numbersSortBySizeThenWordsWithoutCaseOrAccentsThenEmptyCells() {
        List<String> sorted = List.of(
                "-5", "9", "10", "9007199254740992", "9007199254740993", "apple", "\u00C9clair", "fig", "Zoo", "");
        rows.addAll(sorted.reversed());
        rows.sort(TableSort.by(TEXT, 0, false));
        assertThat(rows.shown()).isEqualTo(sorted);
    }

    @Test
    void descendingKeepsEqualRowsInOrderAndEmptyCellsLast() {
        rows.addAll(List.of("", "a", "A", "b"));
        rows.sort(TableSort.by(TEXT, 0, true));
        assertThat(rows.shown()).containsExactly("b", "a", "A", "");
    }

    @Test
    void savingGetsEveryRowInItsFirstOrder() {
        rows.addAll(List.of("c", "a", "b", "d"));
        rows.sort(TableSort.by(TEXT, 0, false));
        rows.filter(row -> !row.equals("b"));
        rows.replace(rows.row(0), "z");
        rows.removeAll(List.of(rows.row(2)));
        assertThat(rows.all()).containsExactly("c", "z", "b");
    }

    @Test
    void aSortKeyOrdersTheRowsAndLeavesTheirText() {
        Column<String> column = Column.<String>of("Text", row -> row).withSortKey(String::length);
        rows.addAll(List.of("aaa", "z", "bb"));
        rows.sort(TableSort.by(List.of(column), 0, false));
        assertThat(rows.shown()).map(column::text).containsExactly("z", "bb", "aaa");
    }

    @Test
    void aListWithOneReplacedRowKeepsThePlaces() {
        showSorted("c", "a", "b");
        rows.setAll(List.of("c", "z", "b"));
        assertThat(rows.shown()).containsExactly("z", "b", "c");
    }

    @Test
    void aListWithFewerRowsKeepsTheIds() {
        showSorted("c", "a", "b");
        rows.setAll(List.of("c", "b"));
        assertThat(rows.shown()).containsExactly("b", "c");
        assertThat(rows.id(0)).isEqualTo(2);
    }

    @Test
    void anyOtherListIsSortedAnewAndOnlyOnce() {
        showSorted("c", "a", "b");
        List<String> next = List.of("x", "z", "y");
        rows.setAll(next);
        assertThat(rows.shown()).containsExactly("x", "y", "z");
        changes.drainPermits();
        rows.setAll(next);
        assertThat(changes.availablePermits()).isZero();
    }

    private void showSorted(String... first) {
        rows.setAll(List.of(first));
        rows.sort(TableSort.by(TEXT, 0, false));
        assertThat(rows.shown()).isSorted().hasSameSizeAs(first);
    }

    @Test
    @Timeout(60)
    void manyRowsAreSortedOnAnotherThreadWhileMoreArrive() throws InterruptedException {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        rows.addAll(numbers(0, 5000));
        rows.sort(TableSort.by(
                List.of(Column.<String>of("Text", row -> {
                    threads.add(Thread.currentThread());
                    return row;
                })),
                0,
                true));
        Thread.ofPlatform()
                .start(() -> IntStream.range(5, 20).forEach(i -> rows.addAll(numbers(i * 1000, i * 1000 + 1000))));
        while (rows.snapshot().size() < 20_000) {
            changes.acquire();
        }
        assertThat(rows.shown()).isEqualTo(numbers(0, 20_000).reversed());
        assertThat(threads).doesNotContain(Thread.currentThread());
    }

    private static List<String> numbers(int from, int to) {
        return IntStream.range(from, to).mapToObj(Integer::toString).toList();
    }
}
