package dev.livery.gtk;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * One use of {@code Downcall} in the sources, with the types that the compiler finds there, without their packages.
 *
 * @param method the method of {@code Downcall}, which says how the result is read
 * @param result the class that is made of the result, or else what the enclosing method returns
 */
record Call(String function, String method, List<String> arguments, String result) {
    static final List<Call> ALL = inSources();

    private static List<Call> inSources() {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/dev"));
                StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, null)) {
            List<Path> sources = files.filter(Files::isRegularFile).toList();
            JavacTask task = (JavacTask) compiler.getTask(
                    null, manager, null, List.of("-proc:none"), null, manager.getJavaFileObjectsFromPaths(sources));
            Iterable<? extends CompilationUnitTree> units = task.parse();
            task.analyze();
            Finder finder = new Finder(Trees.instance(task));
            units.forEach(unit -> finder.scan(unit, null));
            return List.copyOf(finder.calls);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Finder extends TreePathScanner<Void, Void> {
        private final Trees trees;
        private final List<Call> calls = new ArrayList<>();
        private String returned = "void";

        Finder(Trees trees) {
            this.trees = trees;
        }

        @Override
        public Void visitMethod(MethodTree method, Void unused) {
            returned = method.getReturnType() == null
                    ? "void"
                    : method.getReturnType().toString();
            return super.visitMethod(method, null);
        }

        @Override
        public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
            if (call.getMethodSelect() instanceof MemberSelectTree select
                    && select.getExpression().toString().equals("Downcall")) {
                // The cast fails for a name that is computed, which no test could check.
                String function = (String) ((LiteralTree) call.getArguments().getFirst()).getValue();
                List<String> arguments =
                        call.getArguments().stream().skip(1).map(this::typeOf).toList();
                String result = getCurrentPath().getParentPath().getLeaf() instanceof NewClassTree made
                        ? made.getIdentifier().toString()
                        : returned;
                calls.add(new Call(function, select.getIdentifier().toString(), arguments, result));
            }
            return super.visitMethodInvocation(call, null);
        }

        private String typeOf(ExpressionTree argument) {
            if (argument instanceof TypeCastTree cast
                    && cast.getExpression().toString().equals("null")) {
                return typeOf(cast.getExpression());
            }
            String type = trees.getTypeMirror(new TreePath(getCurrentPath(), argument))
                    .toString();
            return type.equals("<nulltype>") ? "null" : type.replaceAll("@[\\w.]+ |\\b[a-z][a-z.]*\\.", "");
        }
    }
}
