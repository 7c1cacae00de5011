/** The classes of ec4j, unchanged, as a named module. */
module org.ec4j.core {
    exports org.ec4j.core;
    exports org.ec4j.core.model;
    exports org.ec4j.core.parser;
}
