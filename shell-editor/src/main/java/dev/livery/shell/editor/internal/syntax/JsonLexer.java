package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.text.TextStyle;

/** JSON, with the comments that settings files have. State 1 is inside one. */
final class JsonLexer {
    private JsonLexer() {}

    static int lex(Cursor line, int state) {
        boolean inComment = state == 1;
        while (line.more()) {
            char c = line.peek();
            if (inComment) {
                inComment = !line.paintThrough("*/", TextStyle.COMMENT);
            } else if (c == '/' && line.sees("/*")) {
                line.paint(line.at + 2, TextStyle.COMMENT);
                inComment = true;
            } else if (c == '/' && line.sees("//")) {
                line.paintRest(TextStyle.COMMENT);
            } else if (c == '"') {
                int end = line.stringEnd();
                line.paint(end, line.charAt(line.afterSpaces(end)) == ':' ? TextStyle.NAME : TextStyle.STRING);
            } else if (Cursor.isDigit(c) || c == '-') {
                line.paint(line.numberEnd(), TextStyle.NUMBER);
            } else if (Cursor.isWordPart(c)) {
                int end = line.wordEnd(line.at, "");
                switch (line.text.substring(line.at, end)) {
                    case "true", "false", "null" -> line.paint(end, TextStyle.KEYWORD);
                    default -> line.at = end;
                }
            } else {
                line.at++;
            }
        }
        return inComment ? 1 : 0;
    }
}
