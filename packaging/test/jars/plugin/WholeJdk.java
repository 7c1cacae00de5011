package org.example.plugin;

import dev.livery.shell.plugin.Plugin;
import dev.livery.shell.plugin.PluginContext;
import java.net.http.HttpClient;
import java.sql.JDBCType;

/** Loads only where parts of the JDK are there that Livery itself does not use. */
public final class WholeJdk implements Plugin {
    @Override
    public void start(PluginContext context) {
        System.setProperty("example.jdk", JDBCType.DATE + " " + HttpClient.Version.HTTP_2);
    }
}
