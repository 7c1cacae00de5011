/** The token makers of RSyntaxTextArea, under the name that its own jar takes as an automatic module. */
module org.fife.RSyntaxTextArea {
    requires transitive java.desktop;

    exports org.fife.ui.rsyntaxtextarea;
    exports org.fife.ui.rsyntaxtextarea.modes;
}
