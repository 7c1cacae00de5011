package dev.livery.agent.isolated;

import dev.livery.agent.Hook;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Begins each hook's method with this code. For a hook that replaces or clears the argument, the last line assigns instead.
 *
 * <pre>{@code
 * Class<?> hooks = Class.forName("dev.livery.agent.Hook", true, ClassLoader.getSystemClassLoader());
 * Object answer = ((BiFunction) hooks.getField("NAME").get(null)).apply(Owner.class, firstArgument);
 * if (answer != null) return (Result) answer;
 * }</pre>
 */
final class HookInserter extends ClassVisitor {
    private static final int MAX_STACK = 3;

    private final List<Hook> missing;

    HookInserter(ClassVisitor next, List<Hook> hooks) {
        super(Opcodes.ASM9, next);
        missing = new ArrayList<>(hooks);
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        MethodVisitor next = super.visitMethod(access, name, descriptor, signature, exceptions);
        for (Hook hook : missing) {
            if (hook.matches(name, descriptor)) {
                missing.remove(hook);
                return new Prologue(next, hook, descriptor, (access & Opcodes.ACC_STATIC) != 0 ? 0 : 1);
            }
        }
        return next;
    }

    @Override
    public void visitEnd() {
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException("this version of Java or JavaFX has no " + missing.get(0));
        }
        super.visitEnd();
    }

    private static final class Prologue extends MethodVisitor {
        private final Hook hook;
        private final String descriptor;
        private final int argument;

        Prologue(MethodVisitor next, Hook hook, String descriptor, int argument) {
            super(Opcodes.ASM9, next);
            this.hook = hook;
            this.descriptor = descriptor;
            this.argument = argument;
        }

        @Override
        public void visitCode() {
            super.visitCode();
            callHook();
            Label unanswered = new Label();
            visitInsn(Opcodes.DUP);
            visitJumpInsn(Opcodes.IFNULL, unanswered);
            Type result = Type.getReturnType(descriptor);
            if (hook.replacesArgument()) {
                visitInsn(Opcodes.DUP);
                visitTypeInsn(Opcodes.CHECKCAST, Type.getArgumentTypes(descriptor)[0].getInternalName());
                visitVarInsn(Opcodes.ASTORE, argument);
            } else if (hook.clearsArgument()) {
                visitInsn(Opcodes.ACONST_NULL);
                visitVarInsn(Opcodes.ASTORE, argument);
            } else if (result.equals(Type.VOID_TYPE)) {
                visitInsn(Opcodes.RETURN);
            } else {
                visitTypeInsn(Opcodes.CHECKCAST, result.getInternalName());
                visitInsn(Opcodes.ARETURN);
            }
            visitLabel(unanswered);
            visitFrame(Opcodes.F_SAME1, 0, null, 1, new Object[] {"java/lang/Object"});
            visitInsn(Opcodes.POP);
        }

        @Override
        public void visitMaxs(int maxStack, int maxLocals) {
            super.visitMaxs(Math.max(maxStack, MAX_STACK), maxLocals);
        }

        private void callHook() {
            visitLdcInsn(Hook.class.getName());
            visitInsn(Opcodes.ICONST_1);
            call(Opcodes.INVOKESTATIC, "java/lang/ClassLoader", "getSystemClassLoader", "()Ljava/lang/ClassLoader;");
            call(
                    Opcodes.INVOKESTATIC,
                    "java/lang/Class",
                    "forName",
                    "(Ljava/lang/String;ZLjava/lang/ClassLoader;)Ljava/lang/Class;");
            visitLdcInsn(hook.name());
            call(Opcodes.INVOKEVIRTUAL, "java/lang/Class", "getField", "(Ljava/lang/String;)Ljava/lang/reflect/Field;");
            visitInsn(Opcodes.ACONST_NULL);
            call(Opcodes.INVOKEVIRTUAL, "java/lang/reflect/Field", "get", "(Ljava/lang/Object;)Ljava/lang/Object;");
            visitTypeInsn(Opcodes.CHECKCAST, "java/util/function/BiFunction");
            visitLdcInsn(Type.getObjectType(hook.owner()));
            visitVarInsn(Opcodes.ALOAD, argument);
            call(
                    Opcodes.INVOKEINTERFACE,
                    "java/util/function/BiFunction",
                    "apply",
                    "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;");
        }

        private void call(int opcode, String owner, String name, String type) {
            visitMethodInsn(opcode, owner, name, type, opcode == Opcodes.INVOKEINTERFACE);
        }
    }
}
