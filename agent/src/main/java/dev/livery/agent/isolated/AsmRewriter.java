package dev.livery.agent.isolated;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.livery.agent.ClassRewriter;
import dev.livery.agent.Hook;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Changes class files with ASM. */
public final class AsmRewriter implements ClassRewriter {
    /** Where a class file has the low byte of its major version. */
    private static final int VERSION = 7;

    @Override
    public byte[] addHooks(byte[] classFile, List<Hook> hooks) {
        // ASM refuses the class files of a JDK that is newer than itself, although it can copy them.
        byte[] copy = classFile.clone();
        copy[VERSION] = (byte) Math.min(classFile[VERSION], Opcodes.V25);
        ClassReader reader = new ClassReader(copy);
        ClassWriter writer = new ClassWriter(reader, 0);
        reader.accept(new HookInserter(writer, hooks), 0);
        byte[] result = writer.toByteArray();
        result[VERSION] = classFile[VERSION];
        return result;
    }

    @Override
    public byte[] isolate(String className, byte[] classFile) {
        String text = new String(classFile, ISO_8859_1);
        if (!CallRedirector.mayApplyTo(className, text) && !text.contains(LookSubclass.LOOK)) {
            return classFile;
        }
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(classFile).accept(new CallRedirector(new LookSubclass(writer), className), 0);
        return writer.toByteArray();
    }

    @Override
    public byte[] lookSubclass() {
        return LookSubclass.classFile();
    }
}
