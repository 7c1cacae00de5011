package dev.livery.icons;

import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Asks Livery or GIO about types, in a process that has a desktop's environment. A question's words are parted by tabs. */
final class TypeAnswers {
    private TypeAnswers() {}

    static Result ofLivery(TestDesktop desktop, List<String> questions) {
        return desktop.run(TestDesktop.java(TypeAnswers.class, write(desktop, questions)))
                .orThrow();
    }

    static Result ofGio(TestDesktop desktop, List<String> questions) {
        return desktop.run("/usr/bin/python3", script("gio_types.py"), write(desktop, questions))
                .orThrow();
    }

    static String script(String name) {
        return Path.of("src/test/resources", name).toAbsolutePath().toString();
    }

    private static String write(TestDesktop desktop, List<String> questions) {
        return desktop.write("questions", String.join("\n", questions)).toString();
    }

    public static void main(String[] arguments) throws IOException {
        StringBuilder answers = new StringBuilder();
        for (String question : Files.readAllLines(Path.of(arguments[0]))) {
            answers.append(answer(question.split("\t", -1))).append('\n');
        }
        System.out.print(answers);
    }

    private static String answer(String[] words) {
        FileType type = switch (words[0]) {
            case "file" -> FileType.of(Path.of(words[1]));
            case "name" -> FileType.ofName(words[1]);
            default -> FileType.ofMimeType(words[1]);
        };
        return words[0].equals("isa")
                ? Boolean.toString(type.isA(words[2]))
                : type.mimeType() + " " + String.join(" ", type.iconNames());
    }
}
