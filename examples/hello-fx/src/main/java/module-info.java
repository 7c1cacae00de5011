/** The smallest JavaFX program that follows the desktop. */
module dev.livery.examples.fx {
    requires dev.livery.starter.fx;
    requires javafx.controls;

    exports dev.livery.examples.fx to
            javafx.graphics;
}
