package dev.livery.luajava;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;

/**
 * Loads Lua 5.4 from a private file that is gone again at once. luajava's own loader starts a secure random generator,
 * which is slow, and keeps the library under a name that every user of the machine can foresee.
 */
public final class LuaLibrary {
    private static boolean loaded;

    private LuaLibrary() {}

    /**
     * Unpacks the library to the first of these folders that lets code run.
     *
     * @throws UnsatisfiedLinkError if there is no library for this machine, or it does not load
     */
    public static synchronized void load(List<Path> folders) {
        String problem = "there is no folder to unpack it to";
        for (int i = 0; i < folders.size() && !loaded; i++) {
            try {
                loadThrough(folders.get(i).toAbsolutePath().resolve("livery-lua-" + System.nanoTime() + ".so"));
                loaded = true;
            } catch (IOException | UnsatisfiedLinkError e) {
                problem = e.toString();
            }
        }
        if (!loaded) {
            throw new UnsatisfiedLinkError(problem);
        }
    }

    private static void loadThrough(Path file) throws IOException {
        ByteBuffer library = ByteBuffer.wrap(library());
        SeekableByteChannel out = Files.newByteChannel(
                file,
                Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        try {
            try (out) {
                while (library.hasRemaining()) {
                    out.write(library);
                }
            }
            System.load(file.toString());
        } finally {
            Files.delete(file);
        }
    }

    private static byte[] library() throws IOException {
        String machine = System.getProperty("os.name") + " " + System.getProperty("os.arch");
        String resource = switch (machine) {
            case "Linux amd64" -> "/liblua5464.so";
            case "Linux aarch64" -> "/liblua54arm64.so";
            default -> throw new UnsatisfiedLinkError("there is no build for " + machine);
        };
        try (InputStream in = LuaLibrary.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new UnsatisfiedLinkError(resource + " is missing");
            }
            return in.readAllBytes();
        }
    }
}
