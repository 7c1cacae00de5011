package dev.livery.shell.editor.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The real git says which files are ignored. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FolderWalkTest {
    private static final int ROUNDS = Integer.getInteger("livery.gitignore.rounds", 120);
    private static final List<String> FOLDERS = List.of("a", "b", "ab", "a b");
    private static final List<String> FILES =
            List.of("c", "ac", "C", "a.o", "b.o", "c ", "#c", "!c", "*", "[c]", "]", "-", "1", "c\\", ".o");

    /** No part ends or begins with two stars, which releases of git read differently after plain text. */
    private static final List<String> PARTS = List.of(
            "a",
            "a",
            "b",
            "b",
            "c",
            "ab",
            "a b",
            "*",
            "*",
            "**",
            "**",
            "***",
            "?",
            "??",
            "*.o",
            "a*",
            "*c",
            "*a*",
            "?**c",
            "[ab]",
            "[!a]",
            "[^a-b]*",
            "[]a]",
            "[a-]",
            "[c-a]",
            "[--1]",
            "[\\]]",
            "[a/]",
            "[[:upper:][:digit:]]",
            "[[:punct:]]*",
            "[[:no:]]",
            "[[:c]",
            "[c",
            "\\[c]",
            "\\*",
            "\\#c",
            "#c",
            "\\!c",
            "c\\ ",
            "c\\\\",
            "c\\",
            "\\c",
            ".*",
            "");

    @TempDir
    Path home;

    private Path repository;

    @BeforeEach
    void createTheRepository() throws Exception {
        repository = Files.createDirectory(home.resolve("repository"));
        git(repository, "init", "-q");
    }

    @Test
    void randomRulesLeaveTheFilesThatGitLeaves() throws Exception {
        Random random = new Random(18);
        List<Path> folders = new ArrayList<>(List.of(repository));
        while (folders.size() < 14) {
            Path folder = pick(random, folders).resolve(pick(random, FOLDERS));
            if (!folders.contains(folder)) {
                folders.add(folder);
            }
        }
        for (int i = 0; i < 120; i++) {
            write(pick(random, folders).resolve(pick(random, FILES)), "");
        }
        List<Path> ruleFiles = Stream.concat(
                        Stream.of(repository.resolve(".git/info/exclude")),
                        folders.stream().limit(5).map(folder -> folder.resolve(".gitignore")))
                .toList();
        for (int round = 0; round < ROUNDS; round++) {
            StringBuilder all = new StringBuilder();
            for (Path file : ruleFiles) {
                all.append(file).append(":\n").append(Files.readString(write(file, rules(random))));
            }
            Path start = round % 3 == 0 ? pick(random, folders) : repository;
            if (start.equals(repository)
                    || git(repository, "check-ignore", start.toString()).isEmpty()) {
                assertThat(walk(start)).as("from %s with%n%s", start, all).isEqualTo(untracked(start));
            }
        }
    }

    @Test
    void aSecondWorktreeHeedsTheRepositorysOwnList() throws Exception {
        git(repository, "-c", "user.name=t", "-c", "user.email=t", "commit", "-q", "--allow-empty", "-m", "first");
        Path second = home.resolve("second");
        git(repository, "worktree", "add", "-q", second.toString());
        write(repository.resolve(".git/info/exclude"), "*.o");
        write(second.resolve("a.o"), "");
        write(second.resolve("a.c"), "");

        assertThat(walk(second)).containsExactly("a.c").isEqualTo(untracked(second));
    }

    @Test
    void aRepositoryInsideAnotherHasOnlyItsOwnRules() throws Exception {
        write(repository.resolve(".gitignore"), "*.o\n.gitignore");
        write(repository.resolve("inner/a.o"), "");
        git(repository.resolve("inner"), "init", "-q");

        assertThat(untracked(repository.resolve("inner"))).containsExactly("a.o");
        assertThat(walk(repository)).containsExactly("inner/a.o");
    }

    @Test
    void aLinkIsNoIgnoreFile() throws Exception {
        Files.createSymbolicLink(repository.resolve(".gitignore"), write(repository.resolve("rules"), "*"));

        assertThat(walk(repository)).containsExactly(".gitignore", "rules").isEqualTo(untracked(repository));
    }

    @Test
    void patternsCompareBytesAsGitDoes() throws Exception {
        List<String> name = List.of(IgnoreFile.asBytes("\u00e9"));
        List<IgnoreFile.Rule> rules = IgnoreFile.read(write(home.resolve("rules"), "?\n??\n\u00e9"));

        assertThat(rules.reversed()).map(rule -> rule.matches(name, 0, false)).containsExactly(false, true, true);
    }

    @Test
    void anIgnoredFolderThatIsAskedForIsWalked() throws IOException {
        write(repository.resolve(".gitignore"), "*");
        write(repository.resolve("target/a.o"), "");

        assertThat(walk(repository.resolve("target"))).containsExactly("a.o");
    }

    @Test
    void outsideARepositoryOnlyTheFoldersOwnRulesCount() throws IOException {
        write(home.resolve(".gitignore"), "*.c");
        write(home.resolve("plain/.gitignore"), "*.o");
        write(home.resolve("plain/a.o"), "");
        write(home.resolve("plain/a.c"), "");

        assertThat(walk(home.resolve("plain"))).containsExactly(".gitignore", "a.c");
    }

    @Test
    void manyStarsTakeNoLongTime() throws IOException {
        String deep = "a/".repeat(60) + "a".repeat(200);
        write(repository.resolve(deep), "");
        write(repository.resolve(".gitignore"), "*a".repeat(60) + "*[b]\n" + "**/a/".repeat(30) + "[b]");

        assertThat(walk(repository)).containsExactly(".gitignore", deep);
    }

    @Test
    void cancellingEndsTheWalk() throws IOException {
        write(repository.resolve("a"), "");
        write(repository.resolve("b"), "");
        List<Path> files = new ArrayList<>();

        FolderWalk.files(repository, () -> !files.isEmpty(), files::add);

        assertThat(files).containsExactly(repository.resolve("a"));
    }

    private static String rules(Random random) {
        StringBuilder text = new StringBuilder(random.nextInt(6) == 0 ? "\ufeff" : "");
        for (int line = random.nextInt(5); line > 0; line--) {
            text.append(pick(random, List.of("", "", "", "!", "!", "/", "!/", " ")))
                    .append(pick(random, PARTS));
            while (random.nextInt(3) == 0) {
                text.append('/').append(pick(random, PARTS));
            }
            text.append(pick(random, List.of("", "", "", "", "/", "  ", "/ ", "\t")))
                    .append(pick(random, line > 1 ? List.of("\n", "\r\n") : List.of("\n", "\r\n", "\r", "")));
        }
        return text.toString();
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private static List<String> walk(Path root) {
        List<String> files = new ArrayList<>();
        FolderWalk.files(
                root, () -> false, file -> files.add(root.relativize(file).toString()));
        return files.stream().sorted().toList();
    }

    private List<String> untracked(Path folder) throws Exception {
        return Stream.of(git(folder, "ls-files", "-z", "--others", "--exclude-standard")
                        .split("\0", -1))
                .filter(name -> !name.isEmpty())
                .sorted()
                .toList();
    }

    private String git(Path folder, String... arguments) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
                .directory(Files.createDirectories(folder).toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        // Neither the user's settings nor a hook's repository may reach it.
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().put("GIT_CONFIG_NOSYSTEM", "1");
        Process git = builder.start();
        String output = new String(git.getInputStream().readAllBytes(), UTF_8);
        assertThat(git.waitFor()).as("git %s", List.of(arguments)).isLessThan(2);
        return output;
    }
}
