package dev.livery.shell.internal.instance;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a second start asks of the running one.
 *
 * @param token the desktop's leave to take the keyboard, or empty
 */
public record Request(List<Path> files, String token) {
    /** The answer of an instance that has no window yet. {@link #TAKEN} follows. */
    static final byte STARTING = 'S';

    static final byte TAKEN = 'T';

    private static final int VERSION = 1;

    public static Request of(List<Path> files, Function<String, @Nullable String> environment) {
        String token = Stream.of("XDG_ACTIVATION_TOKEN", "DESKTOP_STARTUP_ID")
                .map(name -> Objects.requireNonNullElse(environment.apply(name), ""))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
        return new Request(files, token);
    }

    /** Paths travel as URIs, which are absolute and hold any name whatever the two locales are. */
    void write(OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
        out.writeInt(VERSION);
        out.writeUTF(token);
        out.writeInt(files.size());
        for (Path file : files) {
            out.writeUTF(file.toUri().toASCIIString());
        }
        out.flush();
    }

    static Request read(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
        if (in.readInt() != VERSION) {
            throw new IOException("the request is another version's");
        }
        String token = in.readUTF();
        List<Path> files = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            String uri = in.readUTF();
            try {
                files.add(Path.of("").getFileSystem().provider().getPath(URI.create(uri)));
            } catch (IllegalArgumentException e) {
                throw new IOException("the request names no file: " + uri, e);
            }
        }
        return new Request(files, token);
    }
}
