package dev.livery.agent.isolated;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Sends some calls of a bundled class to the static method of the same name in {@link Redirects}. */
final class CallRedirector extends ClassVisitor {
    private static final String REDIRECTS = "dev/livery/agent/isolated/Redirects";
    private static final String SERVICE_LOADER = "java/util/ServiceLoader";
    private static final String THEME_CHOICE = "dev/livery/theme/ThemeChoice";
    private static final String UI_MANAGER = "javax/swing/UIManager";
    private static final String SWING_CONNECTOR = "dev.livery.theme.swing.";

    private final boolean isSwingConnector;

    CallRedirector(ClassVisitor next, String className) {
        super(Opcodes.ASM9, next);
        isSwingConnector = className.startsWith(SWING_CONNECTOR);
    }

    /** A quick test on the class file as text, which spares parsing most. */
    static boolean mayApplyTo(String className, String classFile) {
        return classFile.contains(SERVICE_LOADER)
                || (className.startsWith(SWING_CONNECTOR) && classFile.contains(THEME_CHOICE));
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new MethodVisitor(Opcodes.ASM9, super.visitMethod(access, name, descriptor, signature, exceptions)) {
            @Override
            public void visitMethodInsn(int opcode, String owner, String method, String type, boolean isInterface) {
                boolean redirected = (owner.equals(SERVICE_LOADER) && method.equals("load"))
                        || (isSwingConnector && owner.equals(THEME_CHOICE) && method.equals("desktop"))
                        || (isSwingConnector && owner.equals(UI_MANAGER) && method.equals("installLookAndFeel"));
                super.visitMethodInsn(opcode, redirected ? REDIRECTS : owner, method, type, isInterface);
            }
        };
    }
}
