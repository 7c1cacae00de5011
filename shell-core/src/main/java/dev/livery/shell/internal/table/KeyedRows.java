package dev.livery.shell.internal.table;

import dev.livery.shell.view.TableModel;
import dev.livery.shell.view.TableSort;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/** Sorts the lists that one place of a table shows in turn, and gives rows with equal keys the same id. */
final class KeyedRows<T> {
    /** Equal rows are told apart by how many came before them. */
    private record Key(Object key, int repeat) {}

    private Map<Key, Integer> known = Map.of();
    private int[] ids = {};
    private int nextId;
    private int editedId = -1;

    /** Lets the row that next stands in this one's place have its id, since an edit may change a key. */
    void edited(int id) {
        editedId = id;
    }

    /** Returns the list in its order. An absent row's id is kept for its return if {@code wanted} accepts it. */
    TableModel<T> update(TableModel.Listed<T> list, TableSort<T> sort, IntPredicate wanted) {
        Map<Object, Integer> repeats = new HashMap<>();
        Key[] keys = new Key[list.size()];
        Map<Key, Integer> absent = new HashMap<>(known);
        for (int i = 0; i < keys.length; i++) {
            Object key = list.key(i);
            keys[i] = new Key(key, repeats.merge(key, 1, Integer::sum));
            absent.remove(keys[i]);
        }
        int[] order = sort.order(list.rows());
        Map<Key, Integer> present = new HashMap<>();
        int[] now = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            Integer id = known.get(keys[i]);
            if (id == null
                    && i < ids.length
                    && ids[i] == editedId
                    && absent.values().remove(editedId)) {
                id = editedId;
                editedId = -1;
            }
            now[i] = id == null ? nextId++ : id;
            present.put(keys[i], now[i]);
        }
        absent.values().removeIf(id -> !wanted.test(id));
        present.putAll(absent);
        known = present;
        ids = now;
        editedId = -1;
        return new TableModel<>() {
            @Override
            public int size() {
                return order.length;
            }

            @Override
            public T row(int index) {
                return list.row(order[index]);
            }

            @Override
            public int id(int index) {
                return now[order[index]];
            }
        };
    }
}
