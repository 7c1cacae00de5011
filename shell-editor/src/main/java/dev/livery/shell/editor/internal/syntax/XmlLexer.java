package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.text.TextStyle;

/** XML, whose tags, values, comments and CDATA sections may all run over lines. */
final class XmlLexer {
    private static final int TEXT = 0;
    private static final int TAG = 1;
    private static final int DOUBLE_QUOTED = 2;
    private static final int SINGLE_QUOTED = 3;
    private static final int COMMENT = 4;
    private static final int CDATA = 5;
    private static final String NAME_PARTS = "-.:";

    private XmlLexer() {}

    static int lex(Cursor line, int start) {
        int state = start;
        while (line.more()) {
            state = switch (state) {
                case TAG -> inTag(line);
                case DOUBLE_QUOTED -> line.paintThrough("\"", TextStyle.STRING) ? TAG : state;
                case SINGLE_QUOTED -> line.paintThrough("'", TextStyle.STRING) ? TAG : state;
                case COMMENT -> line.paintThrough("-->", TextStyle.COMMENT) ? TEXT : state;
                case CDATA -> line.paintThrough("]]>", TextStyle.STRING) ? TEXT : state;
                default -> inText(line);
            };
        }
        return state;
    }

    private static int inText(Cursor line) {
        if (line.peek() == '&') {
            int end = line.wordEnd(line.at + 1, "#");
            line.paint(line.charAt(end) == ';' ? end + 1 : end, line.charAt(end) == ';' ? TextStyle.NUMBER : null);
        } else if (line.peek() != '<') {
            line.at++;
        } else if (line.sees("<!--")) {
            line.paint(line.at + 4, TextStyle.COMMENT);
            return COMMENT;
        } else if (line.sees("<![CDATA[")) {
            return CDATA;
        } else {
            int name = line.at + ("/?!".indexOf(line.charAt(line.at + 1)) < 0 ? 1 : 2);
            line.paint(line.wordEnd(name, NAME_PARTS), TextStyle.KEYWORD);
            return TAG;
        }
        return TEXT;
    }

    private static int inTag(Cursor line) {
        char c = line.peek();
        if (c == '<') {
            return TEXT;
        } else if (c == '>' || ((c == '/' || c == '?') && line.charAt(line.at + 1) == '>')) {
            line.paintThrough(">", TextStyle.KEYWORD);
            return TEXT;
        } else if (c == '"' || c == '\'') {
            line.paint(line.at + 1, TextStyle.STRING);
            return c == '"' ? DOUBLE_QUOTED : SINGLE_QUOTED;
        } else if (Cursor.isWordPart(c)) {
            line.paint(line.wordEnd(line.at, NAME_PARTS), TextStyle.NAME);
        } else {
            line.at++;
        }
        return TAG;
    }
}
