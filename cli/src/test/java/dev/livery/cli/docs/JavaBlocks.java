package dev.livery.cli.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.cli.docs.Page.Block;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles the manual's Java. A block is a class, a method of a JavaFX application, or statements. */
public final class JavaBlocks {
    private static final Pattern CLASS = Pattern.compile("^public (?:final )?class (\\w+)", Pattern.MULTILINE);

    private static final String IMPORTS = """
            import dev.livery.bar.spi.*; import dev.livery.icons.*; import dev.livery.shell.*;
            import dev.livery.shell.appearance.*; import dev.livery.shell.layout.*; import dev.livery.shell.plugin.*;
            import dev.livery.shell.view.*; import dev.livery.testdesktop.*; import dev.livery.theme.*;
            import dev.livery.theme.fx.*; import dev.livery.theme.gtk.*; import dev.livery.theme.spi.*;
            import dev.livery.theme.swing.*; import dev.livery.theme.windows.*; import dev.livery.theme.dialog.*;
            import dev.livery.shell.appearance.Recipe.*; import dev.livery.shell.layout.LayoutNode.*;
            import dev.livery.shell.document.*; import dev.livery.shell.text.*;
            import java.io.*; import java.nio.file.*; import java.time.*; import java.util.*;
            """;
    private static final String FX = """
            import javafx.application.Application; import javafx.scene.Scene; import javafx.scene.control.Button;
            import javafx.scene.layout.StackPane; import javafx.stage.Stage;
            """;
    private static final String GTK = "import org.gnome.gtk.Application; import org.gnome.gtk.ApplicationWindow;";
    private static final String SWING = """
            import com.formdev.flatlaf.*; import java.awt.Color; import java.awt.EventQueue; import javax.swing.*;
            """;

    /** What statements take from the reader's own program. */
    private static final String SURROUNDINGS = """
            ResolvedTheme theme; Workbench workbench; Product.Builder builder;
            class MyApp {} class MyWindow {}
            static class CorePlugin implements Plugin { public void start(PluginContext context) {} }
            interface AppIcon { CustomRole PLAY = null; } interface EditorIcon { CustomRole RUN_TASK = null; }
            void reloadIcons() {} void play(List<IconData> frames, Duration each) {}
            void rotate(IconData icon, Duration turn) {}
            """;

    private JavaBlocks() {}

    /** Returns the compiler's errors, each with its page and line. */
    public static List<String> errors(List<Block> blocks, Path classes) {
        List<Source> sources = new ArrayList<>();
        blocks.forEach(block -> sources.add(new Source(block, "block" + sources.size())));
        List<String> errors = new ArrayList<>();
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        List<String> options = List.of("-proc:none", "-nowarn", "-d", classes.toString());
        boolean compiled = javac.getTask(
                        null,
                        javac.getStandardFileManager(null, Locale.ROOT, UTF_8),
                        found -> errors.add(
                                placeOf(found.getSource(), found.getLineNumber()) + found.getMessage(Locale.ROOT)),
                        options,
                        null,
                        sources)
                .call();
        return compiled ? List.of() : errors;
    }

    /** Returns a whole source file, whose first line is the block's first. */
    public static String source(Block block, String packageName) {
        String toolkit = switch (block.file().getFileName().toString()) {
            case "gtk.md" -> GTK;
            case "swing.md" -> SWING;
            default -> FX;
        };
        String head = "package " + packageName + ";" + IMPORTS + toolkit;
        String tail = "";
        if (block.text().startsWith("public void ")) {
            head += "class Example extends Application {";
            tail = "}";
        } else if (!CLASS.matcher(block.text()).find()) {
            head += "class Example {" + SURROUNDINGS + "void run() throws Exception {";
            tail = "}}";
        }
        return head.replace('\n', ' ') + block.text() + tail;
    }

    private static String placeOf(JavaFileObject file, long line) {
        return file instanceof Source source ? source.block.file() + ":" + (source.block.line() + line) + ": " : "";
    }

    private static final class Source extends SimpleJavaFileObject {
        private final Block block;
        private final String packageName;

        Source(Block block, String packageName) {
            super(URI.create("manual:/" + packageName + "/" + className(block) + ".java"), Kind.SOURCE);
            this.block = block;
            this.packageName = packageName;
        }

        private static String className(Block block) {
            var declaration = CLASS.matcher(block.text());
            return declaration.find() ? declaration.group(1) : "Example";
        }

        @Override
        public String getCharContent(boolean ignoreEncodingErrors) {
            return source(block, packageName);
        }
    }
}
