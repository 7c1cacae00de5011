/** Finds and draws icons as the desktop does, with no GTK installed. */
module dev.livery.icons {
    requires dev.livery.base;
    requires transitive dev.livery.theme;
    requires static org.jspecify;
    requires com.github.weisj.jsvg;
    requires java.desktop;
    requires java.xml;

    exports dev.livery.icons;
    exports dev.livery.icons.generator;
}
