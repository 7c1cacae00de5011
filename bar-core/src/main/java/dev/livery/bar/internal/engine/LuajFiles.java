package dev.livery.bar.internal.engine;

import java.io.IOException;
import org.luaj.vm2.Buffer;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;
import org.luaj.vm2.lib.jse.JseIoLib;

/** LuaJ's {@code io}, which trusts a file's size and so would read all of {@code /proc} as empty. */
final class LuajFiles extends JseIoLib {
    @Override
    public Varargs _file_read(LuaValue file, Varargs formats) throws IOException {
        LuaValue[] results = new LuaValue[Math.max(1, formats.narg())];
        for (int i = 0; i < results.length; i++) {
            LuaValue format = formats.narg() == 0 ? valueOf("l") : formats.arg(i + 1);
            if (format.type() == TSTRING) {
                // Lua 5.4 needs no star.
                format = valueOf("*" + format.tojstring().replace("*", ""));
            }
            results[i] = format.tojstring().startsWith("*a")
                    ? rest(file)
                    : super._file_read(file, format).arg1();
        }
        return varargsOf(results);
    }

    private LuaValue rest(LuaValue file) throws IOException {
        Buffer all = new Buffer();
        while (true) {
            LuaValue part = super._file_read(file, valueOf(8192)).arg1();
            if (part.isnil()) {
                return all.tostring();
            }
            all.append(part.checkstring());
        }
    }
}
