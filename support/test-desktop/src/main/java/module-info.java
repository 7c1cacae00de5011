import org.jspecify.annotations.NullMarked;

/** A private desktop for Livery's own tests and benchmarks. It is not published. */
@NullMarked
module dev.livery.testdesktop {
    requires static com.sun.jna;
    requires static org.jspecify;
    requires java.desktop;

    exports dev.livery.testdesktop;
}
