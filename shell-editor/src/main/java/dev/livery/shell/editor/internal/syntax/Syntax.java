package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.text.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The languages that have colours, and how each is recognised. Its {@link Grammar} is made when a line needs it. */
enum Syntax implements Language.Tokenizer {
    ASSEMBLY("Assembly", "asm nasm", "", "", ";"),
    BATCH("Batch", "bat cmd", "", "", "REM"),
    C("C", "c", "", "", "// /* */"),
    CPP("C++", "cpp cc cxx c++ h hh hpp hxx h++ inl ipp tcc ino cu", "", "", "// /* */"),
    CSHARP("C#", "cs csx", "", "", "// /* */"),
    CLOJURE("Clojure", "clj cljs cljc edn", "", "bb clojure", ";;"),
    CSS("CSS", "css qss", "", "", "/* */"),
    D("D", "d di", "", "rdmd", "// /* */"),
    DART("Dart", "dart", "", "dart", "// /* */"),
    DIFF("Diff", "diff patch rej", "", "", ""),
    DOCKERFILE(
            "Dockerfile", "dockerfile containerfile", "dockerfile dockerfile.* containerfile containerfile.*", "", "#"),
    DOTENV("Dotenv", "env", ".env.*", "", "#"),
    FORTRAN("Fortran", "f for f77 f90 f95 f03 f08", "", "", "!"),
    GO("Go", "go", "", "", "// /* */"),
    GROOVY("Groovy", "groovy gradle gvy", "jenkinsfile", "groovy", "// /* */"),
    HTML("HTML", "html htm vue svelte", "", "", "<!-- -->"),
    INI("INI", "ini cfg conf desktop service socket timer theme editorconfig gitconfig gitmodules npmrc", "", "", "#"),
    JAVA("Java", "java jsh", "", "java jbang jshell", "// /* */"),
    JAVASCRIPT("JavaScript", "js mjs cjs jsx", "", "node nodejs gjs bun", "// /* */"),
    JSON("JSON", "json jsonc jsonl ndjson geojson webmanifest ipynb", "", "", "// /* */"),
    KOTLIN("Kotlin", "kt kts", "", "kotlin", "// /* */"),
    LATEX("LaTeX", "tex sty cls ltx", "", "", "%"),
    LESS("Less", "less", "", "", "// /* */"),
    LISP("Lisp", "lisp lsp el scm", "", "sbcl guile", ";;"),
    LUA("Lua", "lua rockspec luacheckrc", "", "lua luajit", "-- --[[ ]]"),
    MAKEFILE("Makefile", "mk mak make", "makefile gnumakefile makefile.am makefile.in", "make gmake", "#"),
    MARKDOWN("Markdown", "md markdown", "", "", "<!-- -->"),
    PASCAL("Pascal", "pas dpr lpr", "", "", "// { }"),
    PERL("Perl", "pl pm", "", "perl", "#"),
    PHP("PHP", "php phtml", "", "php", "// /* */"),
    POWERSHELL("PowerShell", "ps1 psm1 psd1", "", "pwsh", "# <# #>"),
    PROPERTIES("Properties", "properties", "", "", "#"),
    PROTOBUF("Protocol Buffers", "proto", "", "", "// /* */"),
    PYTHON("Python", "py pyi pyw bzl", "sconstruct", "python pypy uv", "#"),
    RUBY("Ruby", "rb rake gemspec", "gemfile rakefile vagrantfile", "ruby jruby", "#"),
    RUST("Rust", "rs", "", "rust-script cargo", "// /* */"),
    SCALA("Scala", "scala sc sbt", "", "scala scala-cli", "// /* */"),
    SCSS("SCSS", "scss", "", "", "// /* */"),
    SHELL(
            "Shell",
            "sh bash zsh ksh bats bashrc bash_profile bash_aliases bash_login bash_logout zshrc"
                    + " zshenv zprofile envrc xinitrc",
            ".profile pkgbuild",
            "sh bash dash ash ksh mksh zsh bats busybox",
            "#"),
    SQL("SQL", "sql ddl", "", "", "-- /* */"),
    TCL("Tcl", "tcl tk", "", "tclsh wish expect", "#"),
    TOML("TOML", "toml", "cargo.lock poetry.lock uv.lock pipfile", "", "#"),
    TYPESCRIPT("TypeScript", "ts mts cts tsx", "", "deno ts-node tsx", "// /* */"),
    VHDL("VHDL", "vhd vhdl", "", "", "--"),
    VISUAL_BASIC("Visual Basic", "vb vbs bas", "", "", "'"),
    XML("XML", "xml fxml svg ui xsd xsl xslt xhtml plist pom gir rss atom csproj xaml", "", "", "<!-- -->"),
    YAML("YAML", "yaml yml clang-format", "", "", "#");

    final String title;
    private final String extensions;
    private final String names;
    private final String interpreters;

    /** The mark of a line comment if there is one, and then the two of a block comment if there are any. */
    private final String comments;

    Syntax(String title, String extensions, String names, String interpreters, String comments) {
        this.title = title;
        this.extensions = extensions;
        this.names = names;
        this.interpreters = interpreters;
        this.comments = comments;
    }

    /** Takes the word after a Markdown fence. */
    static @Nullable Syntax named(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        for (Syntax syntax : values()) {
            if (syntax.title.equalsIgnoreCase(word)
                    || syntax.name().equalsIgnoreCase(word)
                    || List.of(words(syntax.extensions)).contains(lower)) {
                return syntax;
            }
        }
        return null;
    }

    Language language() {
        List<String> globs = new ArrayList<>();
        for (String extension : words(extensions)) {
            globs.add("*." + extension);
        }
        globs.addAll(List.of(words(names)));
        String[] marks = words(comments);
        boolean hasBlock = marks.length >= 2;
        return Language.of(title, this)
                .forFiles(globs.toArray(new String[0]))
                .forInterpreters(words(interpreters))
                .withComments(
                        marks.length % 2 == 1 ? marks[0] : "",
                        hasBlock ? marks[marks.length - 2] : "",
                        hasBlock ? marks[marks.length - 1] : "");
    }

    @Override
    public int tokenize(String line, int state, Language.Tokens tokens) {
        return Grammars.of(this).tokenize(line, state, tokens);
    }

    private static String[] words(String text) {
        return text.isEmpty() ? new String[0] : text.split(" ", -1);
    }
}
