package dev.livery.shell.editor.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers the passages, since a line's state is an {@code int}. The token makers' own states are all lower. */
final class PassageStates {
    private static final int FIRST = 1 << 30;

    /** Texts differ in few ways here, such as the words that end here-documents. Further ones are not followed. */
    private static final int MAX_PASSAGES = 50_000;

    private final List<Passage> passages = new ArrayList<>();
    private final Map<Passage, Integer> states = new HashMap<>();

    synchronized int stateOf(Passage passage) {
        Integer known = states.get(passage);
        if (known != null) {
            return known;
        }
        if (passages.size() == MAX_PASSAGES) {
            return 0;
        }
        int state = FIRST + passages.size();
        passages.add(passage);
        states.put(passage, state);
        return state;
    }

    synchronized @Nullable Passage passageOf(int state) {
        return state < FIRST ? null : passages.get(state - FIRST);
    }
}
