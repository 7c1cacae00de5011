package dev.livery.shell.internal.folder;

import dev.livery.base.XdgDirs;
import dev.livery.theme.Platform;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** The desktop's trash. Where a file cannot go there, it stays where it is. */
public final class Trash {
    /** The path travels in the environment, so that no script reads it as code. */
    private static final String VARIABLE = "LIVERY_TRASH";

    /** With fewer dialogs, Windows deletes for good and unasked on a drive that has no Recycle Bin. */
    private static final String WINDOWS = "Add-Type -AssemblyName Microsoft.VisualBasic;"
            + " [Microsoft.VisualBasic.FileIO.FileSystem]::METHOD($env:LIVERY_TRASH, 'AllDialogs', 'SendToRecycleBin',"
            + " 'DoNothing')";

    private static final String MACOS = "ObjC.import('Foundation');"
            + " var path = $.NSProcessInfo.processInfo.environment.objectForKey('LIVERY_TRASH');"
            + " $.NSFileManager.defaultManager.trashItemAtURLResultingItemURLError("
            + "$.NSURL.fileURLWithPath(path), null, null); ''";

    private Trash() {}

    /** Moves a file, a folder or a link. It may wait for the user's answer to a question of the system's. */
    public static void take(Path file) throws IOException, InterruptedException {
        switch (Platform.current()) {
            case WINDOWS -> {
                String script = WINDOWS.replace("METHOD", Files.isDirectory(file) ? "DeleteDirectory" : "DeleteFile");
                run(file, "powershell.exe", "-NoProfile", "-Command", script);
            }
            case MACOS -> run(file, "/usr/bin/osascript", "-l", "JavaScript", "-e", MACOS);
            case LINUX, OTHER -> {
                Path dataHome = Path.of(new XdgDirs(System::getenv).dataHomeOrDefault());
                new FreedesktopTrash(dataHome, folder -> Files.getAttribute(folder, "unix:dev")).take(file);
            }
        }
    }

    private static void run(Path file, String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put(VARIABLE, file.toString());
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        process.waitFor();
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException(output.strip().lines().findFirst().orElse("the system left it where it is"));
        }
    }
}
