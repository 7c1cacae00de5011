package dev.livery.cli.extension;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;

/** Shows {@code provides} clauses as the files in {@code META-INF/services}, which are all that counts on a class path. */
final class ServiceFiles extends ClassLoader {
    private final List<ModuleDescriptor.Provides> declared;

    ServiceFiles(List<ModuleDescriptor.Provides> declared, ClassLoader parent) {
        super(parent);
        this.declared = declared;
    }

    // ServiceLoader takes a provider once, even if a real file names it too.
    @Override
    protected Enumeration<URL> findResources(String name) throws IOException {
        List<URL> files = new ArrayList<>();
        for (ModuleDescriptor.Provides provides : declared) {
            if (name.equals("META-INF/services/" + provides.service())) {
                files.add(URL.of(URI.create("provides:/"), new Text(String.join("\n", provides.providers()))));
            }
        }
        return Collections.enumeration(files);
    }

    private static final class Text extends URLStreamHandler {
        private final String text;

        Text(String text) {
            this.text = text;
        }

        @Override
        protected URLConnection openConnection(URL address) {
            return new URLConnection(address) {
                @Override
                public void connect() {}

                @Override
                public InputStream getInputStream() {
                    return new ByteArrayInputStream(text.getBytes(UTF_8));
                }
            };
        }
    }
}
