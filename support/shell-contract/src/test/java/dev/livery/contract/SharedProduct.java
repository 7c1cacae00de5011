package dev.livery.contract;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each test against each front-end. A product's tests share one process for each, which is replaced after a failure. */
@ParameterizedClass(name = "{0}", allowZeroInvocations = true)
@MethodSource("dev.livery.contract.Contract#toolkits")
@Tag("display")
abstract class SharedProduct {
    private static final Map<List<Object>, User> SHARED = new HashMap<>();

    @Parameter
    String toolkit;

    User user;

    @RegisterExtension
    final AfterTestExecutionCallback replaceAfterFailure = context -> {
        if (context.getExecutionException().isPresent()) {
            discard();
        }
    };

    final Class<?> product;
    private int earlierErrors;

    SharedProduct(Class<?> product) {
        this.product = product;
    }

    /** Starts the product on a new desktop. */
    abstract User start();

    /** Undoes what the last test did. */
    abstract void reset();

    @BeforeEach
    void takeOverTheProduct() {
        // A blinking caret that is drawn in software keeps a tenth of a core busy.
        for (List<Object> other : List.copyOf(SHARED.keySet())) {
            if (!other.contains(product)) {
                SHARED.remove(other).close();
            }
        }
        earlierErrors =
                SHARED.containsKey(key()) ? SHARED.get(key()).program.err().length() : 0;
        user = SHARED.computeIfAbsent(key(), _ -> start());
        try {
            reset();
        } catch (AssertionError e) {
            discard();
            throw e;
        }
    }

    /** Goes on with a process that the test has started in place of the shared one. */
    void continueWith(User next) {
        user = next;
        earlierErrors = 0;
        SHARED.put(key(), next);
    }

    /** Returns what the product has written to its standard error during this test. */
    String errors() {
        return user.program.err().substring(earlierErrors);
    }

    /** Forgets the errors so far, which the test has caused on purpose. */
    void expectErrorsSoFar() {
        earlierErrors = user.program.err().length();
    }

    private void discard() {
        SHARED.remove(key()).close();
    }

    private List<Object> key() {
        return List.of(product, toolkit);
    }
}
