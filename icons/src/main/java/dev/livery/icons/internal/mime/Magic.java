package dev.livery.icons.internal.mime;

import java.util.List;

/** The type that a file's first bytes stand for, if they pass any of the tests. */
record Magic(String type, int priority, List<Magic.Test> tests) {

    boolean matches(byte[] head) {
        return anyPasses(tests, head);
    }

    private static boolean anyPasses(List<Test> tests, byte[] head) {
        for (Test test : tests) {
            if (test.passes(head)) {
                return true;
            }
        }
        return false;
    }

    /** Looks for a value that starts within a range. If it has further tests, one of them must pass as well. */
    static final class Test {
        private final int start;
        private final int range;
        private final byte[] value;
        private final byte[] mask;
        private final List<Test> further;

        /** An empty mask lets every bit count. */
        Test(int start, int range, byte[] value, byte[] mask, List<Test> further) {
            this.start = start;
            this.range = range;
            this.value = value;
            this.mask = mask;
            this.further = further;
        }

        private boolean passes(byte[] head) {
            for (int at = start; at - start < range && at <= head.length - value.length; at++) {
                if (isAt(head, at)) {
                    return further.isEmpty() || anyPasses(further, head);
                }
            }
            return false;
        }

        private boolean isAt(byte[] head, int at) {
            for (int i = 0; i < value.length; i++) {
                if (((head[at + i] ^ value[i]) & (mask.length == 0 ? -1 : mask[i])) != 0) {
                    return false;
                }
            }
            return true;
        }
    }
}
