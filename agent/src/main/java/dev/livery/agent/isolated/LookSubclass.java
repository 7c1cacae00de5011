package dev.livery.agent.isolated;

import dev.livery.agent.AgentLookAndFeel;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Makes the bundled classes create their look as an empty subclass that has the name of {@link AgentLookAndFeel}. */
final class LookSubclass extends ClassVisitor {
    static final String LOOK = "dev/livery/theme/swing/LiveryLookAndFeel";

    private static final String SUBCLASS = AgentLookAndFeel.CLASS_NAME.replace('.', '/');
    private static final String CONSTRUCTOR = "<init>";

    LookSubclass(ClassVisitor next) {
        super(Opcodes.ASM9, next);
    }

    static byte[] classFile() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER, SUBCLASS, null, LOOK, null);
        MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, CONSTRUCTOR, "()V", null, null);
        constructor.visitCode();
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, LOOK, CONSTRUCTOR, "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        return writer.toByteArray();
    }

    @Override
    public void visit(
            int version, int access, String name, @Nullable String signature, String parent, String[] interfaces) {
        super.visit(
                version, name.equals(LOOK) ? access & ~Opcodes.ACC_FINAL : access, name, signature, parent, interfaces);
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new MethodVisitor(Opcodes.ASM9, super.visitMethod(access, name, descriptor, signature, exceptions)) {
            @Override
            public void visitTypeInsn(int opcode, String type) {
                super.visitTypeInsn(opcode, opcode == Opcodes.NEW && type.equals(LOOK) ? SUBCLASS : type);
            }

            @Override
            public void visitMethodInsn(int opcode, String owner, String method, String type, boolean isInterface) {
                super.visitMethodInsn(opcode, creates(owner, method) ? SUBCLASS : owner, method, type, isInterface);
            }

            @Override
            public void visitInvokeDynamicInsn(String method, String type, Handle bootstrap, Object... arguments) {
                Object[] changed = arguments.clone();
                for (int i = 0; i < changed.length; i++) {
                    if (changed[i] instanceof Handle target && creates(target.getOwner(), target.getName())) {
                        changed[i] = new Handle(target.getTag(), SUBCLASS, CONSTRUCTOR, target.getDesc(), false);
                    }
                }
                super.visitInvokeDynamicInsn(method, type, bootstrap, changed);
            }
        };
    }

    private static boolean creates(String owner, String method) {
        return owner.equals(LOOK) && method.equals(CONSTRUCTOR);
    }
}
