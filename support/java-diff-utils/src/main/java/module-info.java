/** The classes of java-diff-utils, unchanged, under the name that its own jar takes as an automatic module. */
module io.github.javadiffutils {
    exports com.github.difflib;
    exports com.github.difflib.algorithm;
    exports com.github.difflib.algorithm.myers;
    exports com.github.difflib.patch;
    exports com.github.difflib.text;
    exports com.github.difflib.text.deltamerge;
    exports com.github.difflib.unifieddiff;

    requires java.logging;
}
