package dev.livery.shell.internal.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a file's text becomes bytes. */
public record Encoding(Charset charset, boolean bom) {
    public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

    // UTF-32LE's mark begins with UTF-16LE's.
    private static final List<String> MARKED = List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");
    private static final String OFFERED =
            "UTF-8 windows-1252 ISO-8859-1 ISO-8859-15 ISO-8859-2 windows-1250 windows-1251"
                    + " KOI8-R ISO-8859-7 windows-1254 UTF-16LE UTF-16BE Shift_JIS EUC-JP GB18030 Big5 EUC-KR";

    /** Text has a character that the encoding lacks. */
    public static final class UnencodableException extends IOException {
        private static final long serialVersionUID = 1;

        UnencodableException(String message) {
            super(message);
        }
    }

    /** Returns the usual encodings that this runtime has. */
    public static List<String> offered() {
        return Stream.of(OFFERED.split(" ")).filter(Charset::isSupported).toList();
    }

    public static boolean isKnown(String name) {
        return name.matches("\\p{Alnum}[\\w+:.-]*") && Charset.isSupported(name);
    }

    /** A byte order mark decides, unless the user chose an encoding that has none. */
    public static Encoding of(byte[] bytes, @Nullable Charset chosen) {
        if (chosen == null || chosen.name().contains("UTF-")) {
            for (String name : MARKED) {
                Charset charset = Charset.forName(name);
                byte[] mark = "\ufeff".getBytes(charset);
                if (Arrays.equals(bytes, 0, Math.min(bytes.length, mark.length), mark, 0, mark.length)) {
                    return new Encoding(charset, true);
                }
            }
        }
        return chosen == null ? UTF_8 : new Encoding(chosen, false);
    }

    /** Returns the text after the mark, or fails with the place of the first byte that is not valid. */
    public String decode(byte[] bytes) throws IOException {
        int start = bom ? "\ufeff".getBytes(charset).length : 0;
        if (charset.equals(StandardCharsets.UTF_8)) {
            String quick = new String(bytes, start, bytes.length - start, charset);
            if (quick.indexOf('\ufffd') < 0) {
                return quick;
            }
        }
        ByteBuffer in = ByteBuffer.wrap(bytes);
        // The mark is decoded too: UTF-32's decoders drop one, and would otherwise take it from the text.
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer out = CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()) + 2);
        if (decoder.decode(in, out, true).isError()) {
            throw new IOException("is not valid %s: line %d has the byte 0x%02X"
                    .formatted(charset.name(), lineAt(out.flip(), out.limit()), bytes[in.position()]));
        }
        decoder.flush(out);
        String decoded = out.flip().toString();
        String text = decoded.substring(new String(bytes, 0, start, charset).length());
        if (!charset.canEncode() || !Arrays.equals(withMark(text).getBytes(charset), bytes)) {
            throw new IOException("has bytes that saving as " + charset.name() + " would change");
        }
        return text;
    }

    /** Returns the bytes, the mark included. No character is ever replaced. */
    public byte[] encode(String text) throws UnencodableException {
        String whole = withMark(text);
        CharBuffer in = CharBuffer.wrap(whole.toCharArray());
        ByteBuffer out;
        try {
            out = charset.newEncoder().encode(in);
        } catch (CharacterCodingException e) {
            throw lacks(whole, in.position());
        }
        byte[] bytes = new byte[out.remaining()];
        out.get(bytes);
        if (!charset.name().startsWith("UTF-")) {
            // Some encoders write a look-alike and report nothing: Shift_JIS turns a yen sign into a backslash.
            int changed = Arrays.mismatch(whole.toCharArray(), new String(bytes, charset).toCharArray());
            if (changed >= 0 && changed < whole.length()) {
                throw lacks(whole, changed);
            }
        }
        return bytes;
    }

    public String label() {
        return charset.name() + (bom ? " with BOM" : "");
    }

    private UnencodableException lacks(String text, int index) {
        int character = text.codePointAt(index);
        boolean half = Character.getType(character) == Character.SURROGATE;
        return new UnencodableException("line %d has %s (U+%04X), which %s cannot hold"
                .formatted(
                        lineAt(text, index),
                        half ? "half a character" : Character.toString(character),
                        character,
                        charset.name()));
    }

    private String withMark(String text) {
        return bom ? '\ufeff' + text : text;
    }

    private static int lineAt(CharSequence text, int index) {
        // The added character makes a last line that is empty count too.
        return (int) (text.subSequence(0, index) + ".").lines().count();
    }
}
