import org.jspecify.annotations.NullMarked;

/**
 * A Java agent, for {@code -javaagent}, that themes Swing and JavaFX programs. It has no API. Its jar holds its own copy
 * of Livery and of the libraries, which the program cannot see.
 */
@NullMarked
module dev.livery.agent {
    requires java.instrument;
    requires static dev.livery.theme;
    requires static dev.livery.theme.fx;
    requires static dev.livery.theme.swing;
    requires static org.jspecify;
    requires static org.objectweb.asm;
}
