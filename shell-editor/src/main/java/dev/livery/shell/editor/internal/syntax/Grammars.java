package dev.livery.shell.editor.internal.syntax;

import static dev.livery.shell.text.TextStyle.ADDED;
import static dev.livery.shell.text.TextStyle.COMMENT;
import static dev.livery.shell.text.TextStyle.HEADING;
import static dev.livery.shell.text.TextStyle.KEYWORD;
import static dev.livery.shell.text.TextStyle.LINK;
import static dev.livery.shell.text.TextStyle.NAME;
import static dev.livery.shell.text.TextStyle.NUMBER;
import static dev.livery.shell.text.TextStyle.REMOVED;
import static dev.livery.shell.text.TextStyle.STRING;
import static dev.livery.shell.text.TextStyle.TYPE;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.fife.ui.rsyntaxtextarea.modes.AssemblerX86TokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CPlusPlusTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CSSTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CSharpTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.ClojureTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DartTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DelphiTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DockerTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.EnvTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.FortranTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.GoTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.GroovyTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.HTMLTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.IniTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JavaScriptTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JavaTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JshintrcTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.KotlinTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LatexTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LessTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LispTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LuaTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.MakefileTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.MarkdownTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PHPTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PerlTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PlainTextTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PowerShellTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PropertiesFileTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.ProtoTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PythonTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.RubyTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.RustTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.SQLTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.ScalaTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.TclTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.TypeScriptTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.UnixShellTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.VhdlTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.VisualBasicTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.WindowsBatchTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.XMLTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.YamlTokenMaker;

/** Each language's token maker, and its corrections. No class of a maker loads before its language is asked for. */
final class Grammars {
    private static final Map<Syntax, Grammar> MADE = new ConcurrentHashMap<>();

    private static final String CAPITALISED = "(?<![\\w@])[A-Z][A-Z0-9]*+[a-z]\\w*+";
    private static final String DIGIT_SEPARATOR = "\\b\\d\\w*+((?:'\\w++)++)(?!')";
    private static final String DOUBLE_QUOTED = "\"(?:[^\"\\\\]|\\\\.)*+\"";
    private static final String ESCAPE = "\\\\.";
    private static final String HASH_IN_A_WORD = "(?<=[^\\s;&|(])#";
    private static final String TRIPLE_QUOTE = "\"\"\"";

    private Grammars() {}

    static Grammar of(Syntax syntax) {
        return MADE.computeIfAbsent(syntax, Grammars::make);
    }

    static boolean isMade(Syntax syntax) {
        return MADE.containsKey(syntax);
    }

    private static Grammar make(Syntax syntax) {
        return switch (syntax) {
            case ASSEMBLY -> new Grammar(AssemblerX86TokenMaker::new);
            case BATCH -> new Grammar(WindowsBatchTokenMaker::new);
            case C -> new Grammar(CTokenMaker::new).keywords("bool true false inline restrict NULL");
            case CPP ->
                new Grammar(CPlusPlusTokenMaker::new)
                        .hide(DIGIT_SEPARATOR)
                        .delimited(STRING, "\\b(?:u8|[uUL])?R\"(\\w{0,16})\\(", ")$1\"")
                        .keywords("alignas alignof bool co_await co_return co_yield concept consteval constexpr"
                                + " constinit decltype final noexcept nullptr override requires static_assert"
                                + " thread_local NULL");
            case CSHARP ->
                new Grammar(CSharpTokenMaker::new)
                        .hide("^\\s*+///(.*)")
                        .delimited(STRING, "(?<![@\"])(\"{3,}+)", "$1")
                        .keywords("async await get init nameof record set var when yield");
            case CLOJURE -> new Grammar(ClojureTokenMaker::new);
            case CSS ->
                styleSheet(new Grammar(CSSTokenMaker::new))
                        // The maker takes whatever follows a brace for properties.
                        .hide("^\\s*+@(?:media|supports|layer|container|keyframes)[^{;]*+(\\{)");
            case D -> new Grammar(DTokenMaker::new);
            case DART ->
                new Grammar(DartTokenMaker::new).paint(TYPE, CAPITALISED).keywords("async await late mixin required");
            case DIFF ->
                new Grammar(PlainTextTokenMaker::new)
                        .paint(ADDED, "^[+>].*")
                        .paint(REMOVED, "^[-<].*")
                        .paint(TYPE, "^@@.*")
                        .paint(HEADING, "^(?:diff|index|---|\\+\\+\\+) .*");
            case DOCKERFILE ->
                new Grammar(DockerTokenMaker::new)
                        .lineByLine()
                        .hide(HASH_IN_A_WORD)
                        // The "add" of "apk add" is no instruction.
                        .hide("^\\w++|([a-z]++)")
                        .keywords("AS HEALTHCHECK SHELL")
                        .paint(NAME, "\\$(?:\\w++|\\{[^}$]*+})");
            case DOTENV -> new Grammar(EnvTokenMaker::new).style(NAME, TokenTypes.DATA_TYPE);
            case FORTRAN -> new Grammar(FortranTokenMaker::new);
            case GO ->
                new Grammar(GoTokenMaker::new).delimited(STRING, "`", "`").keywords("any error iota");
            case GROOVY -> new Grammar(GroovyTokenMaker::new).keywords("trait var");
            case HTML -> new Grammar(HTMLTokenMaker::new);
            case INI ->
                new Grammar(IniTokenMaker::new)
                        .style(NAME, TokenTypes.DATA_TYPE)
                        .style(HEADING, TokenTypes.PREPROCESSOR)
                        .hide("(?<=[^\\s#;])[#;]++");
            case JAVA ->
                new Grammar(JavaTokenMaker::new)
                        .style(KEYWORD, TokenTypes.DATA_TYPE)
                        .paint(TYPE, CAPITALISED);
            case JAVASCRIPT -> new Grammar(JavaScriptTokenMaker::new).keywords("as async await from of undefined");
            case JSON -> new Grammar(JshintrcTokenMaker::new).delimited(COMMENT, "/\\*", "*/");
            case KOTLIN ->
                new Grammar(KotlinTokenMaker::new)
                        .delimited(STRING, TRIPLE_QUOTE, TRIPLE_QUOTE)
                        .paint(TYPE, CAPITALISED);
            case LATEX -> new Grammar(LatexTokenMaker::new).style(KEYWORD, TokenTypes.FUNCTION);
            case LESS -> styleSheet(new Grammar(LessTokenMaker::new));
            case LISP -> new Grammar(LispTokenMaker::new);
            case LUA ->
                new Grammar(LuaTokenMaker::new)
                        .hide(ESCAPE)
                        .delimited(COMMENT, "(?<!-)--\\[(=*+)\\[", "]$1]")
                        .delimited(STRING, "\\[(=*+)\\[", "]$1]")
                        .keywords("and not or")
                        .paint(TYPE, "\\b(?!(?:function|if|elseif|while|until|return|and|or|not)\\b)\\w++(?=\\()");
            case MAKEFILE ->
                new Grammar(MakefileTokenMaker::new)
                        .style(TYPE, TokenTypes.PREPROCESSOR)
                        .paint(KEYWORD, "^-?(?:include|export|override)\\b")
                        .paint(NAME, "\\$[@<^*?]")
                        .paint(NAME, "^\\w++(?=\\s*+[:+?!]*+=)");
            case MARKDOWN -> markdown();
            case PASCAL -> new Grammar(DelphiTokenMaker::new);
            case PERL -> withHereDocuments(new Grammar(PerlTokenMaker::new)).keywords("local my our return use");
            case PHP -> new Grammar(PHPTokenMaker::new);
            case POWERSHELL -> new Grammar(PowerShellTokenMaker::new).paint(NAME, "\\$[\\w:]++");
            case PROPERTIES -> new Grammar(PropertiesFileTokenMaker::new).style(NAME, TokenTypes.RESERVED_WORD);
            case PROTOBUF -> new Grammar(ProtoTokenMaker::new);
            case PYTHON ->
                new Grammar(PythonTokenMaker::new)
                        .hide(ESCAPE)
                        .paint(TYPE, CAPITALISED)
                        .keywords("async await nonlocal with None True False")
                        .paint(KEYWORD, "^\\s*+(match|case)\\s.*:$");
            case RUBY -> withHereDocuments(new Grammar(RubyTokenMaker::new));
            case RUST ->
                new Grammar(RustTokenMaker::new)
                        // A lifetime, which the maker takes for the start of a character.
                        .token(NAME, "'[A-Za-z_]\\w*+(?!')")
                        .paint(TYPE, CAPITALISED)
                        .keywords("async await")
                        .paint(NAME, "#!?\\[[\\w:]++]?|\\b\\w++!(?!=)");
            case SCALA ->
                new Grammar(ScalaTokenMaker::new).paint(TYPE, CAPITALISED).keywords("enum extension given then using");
            case SCSS ->
                styleSheet(new Grammar(LessTokenMaker::new))
                        .paint(KEYWORD, "@[\\w-]++")
                        .paint(NAME, "\\$[\\w-]++");
            case SHELL -> shell();
            case SQL ->
                new Grammar(SQLTokenMaker::new)
                        .keywords("(?i)begin check commit cross default false if limit offset over partition returning"
                                + " rollback trigger true view");
            case TCL -> new Grammar(TclTokenMaker::new);
            case TOML -> toml();
            case TYPESCRIPT ->
                new Grammar(TypeScriptTokenMaker::new)
                        .paint(TYPE, CAPITALISED)
                        .keywords("abstract as async await declare from keyof namespace never of readonly satisfies"
                                + " undefined unknown")
                        .paint(KEYWORD, "^(?:export )?(type) \\w");
            case VHDL -> new Grammar(VhdlTokenMaker::new);
            case VISUAL_BASIC -> new Grammar(VisualBasicTokenMaker::new);
            case XML -> new Grammar(XMLTokenMaker::new);
            case YAML -> yaml();
        };
    }

    private static Grammar styleSheet(Grammar grammar) {
        return grammar.style(NAME, TokenTypes.RESERVED_WORD)
                .style(KEYWORD, TokenTypes.REGEX)
                .token(STRING, "url\\(([^()\"']++)\\)")
                .paint(NUMBER, "(?<![\\w#.-])-?\\d[\\d.]*+[a-z%]++");
    }

    private static Grammar withHereDocuments(Grammar grammar) {
        String start = "<<[-~]?[\"']?([A-Z_]\\w*+)";
        return grammar.hide(start).introduce(start, match -> new Passage.HereDocument(match.group(1)));
    }

    private static Grammar shell() {
        return new Grammar(UnixShellTokenMaker::new)
                // The maker's commands include words such as "file" and "at", wherever they stand.
                .style(null, TokenTypes.FUNCTION)
                .style(COMMENT, TokenTypes.PREPROCESSOR)
                .token(STRING, "(?<![^\\s=(])\\$'(?:[^'\\\\]|\\\\.)*+'")
                .hide(ESCAPE)
                .hide("\\$\\{((?:[^{}]|\\{[^{}]*+})*+)}")
                .hide("\"\\$\\([^'()]*+'([^']*+)'")
                .hide(HASH_IN_A_WORD)
                .delimited(STRING, "'", "'")
                .paint(
                        KEYWORD,
                        "(?:^|[;&|({]|\\b(?:then|else|do) )\\s*+(alias|break|cd|continue|declare|echo|eval|exec|exit"
                                + "|export|function|local|printf|read|readonly|return|set|shift|source|trap|unset)"
                                + "(?![^\\s;)])")
                .introduce(
                        "(?<!<)<<-?\\s*+[\"'\\\\]?([A-Za-z_][\\w-]*+)(?![^(<]*\\)\\))",
                        match -> new Passage.HereDocument(match.group(1)));
    }

    /** The library has no maker for TOML, whose comments and strings are nearly Python's. */
    private static Grammar toml() {
        String part = "(?:[\\w-]++|" + DOUBLE_QUOTED + "|'[^']*+')";
        String key = part + "(?:\\s*+\\.\\s*+" + part + ")*+";
        return new Grammar(PythonTokenMaker::new)
                .style(null, TokenTypes.RESERVED_WORD, TokenTypes.DATA_TYPE, TokenTypes.FUNCTION)
                .paint(NUMBER, "(?<![\\w.])[+-]?\\d[\\w:.+-]*+")
                .keywords("true false inf nan")
                .token(HEADING, "^\\s*+(\\[\\[?+\\s*+" + key + "\\s*+]]?+)\\s*+(?:#|$)")
                .token(NAME, "^\\s*+(" + key + ")\\s*+=")
                .paint(NAME, "[{,]\\s*+([\\w.-]++)\\s*+=")
                .hide(ESCAPE + "(?<!')|\\\\")
                .delimited(STRING, "(\"\"\"|''')", "$1");
    }

    /** The maker knows only quotes and comments, and finds those in the middle of plain text too. */
    private static Grammar yaml() {
        String quoted = "(?:" + DOUBLE_QUOTED + "|'(?:[^']|'')*+')";
        String value = "(?:[:-]\\s|[,\\[])\\s*+(%s)(?=\\s*+(?:$|[#,\\]}]))";
        return new Grammar(YamlTokenMaker::new)
                .paint(NUMBER, value.replace("%s", "[+-]?\\d[\\d._]*+(?:[eE][+-]?\\d++)?|0x\\p{XDigit}++"))
                .paint(KEYWORD, value.replace("%s", "(?i:true|false|null|yes|no)|~"))
                .paint(TYPE, "[:,\\[-]\\s++([&*!][\\w!-]++)")
                .paint(NAME, "[{,]\\s*+([\\w-]++):\\s")
                .token(NAME, "^\\s*+(?:-\\s++)*+(" + quoted + "|[^\\s#\"'\\[{](?:[^:\\s]|:\\S|\\s(?!#))*+):(?!\\S)")
                .paint(KEYWORD, "^(?:---|\\.\\.\\.)(?!\\S)")
                .hide("(?:^|[:?-]\\s|[,\\[{])\\s*+" + quoted + "|([\"']|(?<=\\S)#)")
                .introduce(
                        "^(\\s*+(?:-\\s++(?![|>]))*+)(?:-|[^#]*:)\\s++(?:[&!]\\S++\\s++)?[|>][-+\\d]{0,2}\\s*+(?:#|$)",
                        match -> new Passage.BlockScalar(match.end(1)));
    }

    /** The maker takes any lone mark for the start of something. */
    private static Grammar markdown() {
        String fence = "^\\s*+(`{3,}+(?!.*`)|~{3,}+)\\s*+([\\w#+]*+)";
        return new Grammar(MarkdownTokenMaker::new)
                .lineByLine()
                .style(HEADING, TokenTypes.RESERVED_WORD, TokenTypes.COMMENT_DOCUMENTATION)
                .style(NAME, TokenTypes.RESERVED_WORD_2, TokenTypes.DATA_TYPE, TokenTypes.FUNCTION)
                .style(null, TokenTypes.COMMENT_EOL, TokenTypes.REGEX, TokenTypes.ANNOTATION)
                .introduce(fence, Passage.Fenced::after)
                .token(COMMENT, "^\\s*+(?:`{3,}+[^`]*+$|~~~.*)")
                .hide(ESCAPE)
                .token(STRING, "(?<!`)((`{1,8}+)(?:[^`]|(?!\\2(?!`))`++)++\\2)")
                .token(LINK, "!?\\[[^\\[\\]]*+]\\([^()]*+\\)|\\bhttps?://[^\\s<>)`]++")
                .hide("^#++(?=\\S)|[`\\[]|<(?!!--|/?[A-Za-z][^<>]*+>)|&(?!#?\\w++;)|~")
                .hide("^\\s*+\\* |\\*{1,3}+[^*\\s][^*]*+\\*{1,3}+|(\\*++)")
                .hide("\\b_{1,3}+[^_\\s][^_]*+_{1,3}+\\b|(_++)")
                .paint(NUMBER, "^\\s*+(>++)")
                .paint(HEADING, "^(?:={3,}+|-{3,}+)\\s*+$")
                .delimited(COMMENT, "<!--", "-->");
    }
}
