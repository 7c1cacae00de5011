package dev.livery.theme.swing.internal.libraries;

import java.beans.Expression;
import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.plaf.UIResource;
import org.jspecify.annotations.Nullable;

/** Calls the public members of a library's objects. A member that is missing or fails is an unchecked exception. */
final class Foreign {
    private static final ClassValue<Set<String>> ANCESTRY = new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
            Set<String> names = new HashSet<>();
            for (Class<?> each = type; each != null; each = each.getSuperclass()) {
                names.add(each.getName());
            }
            return names;
        }
    };

    private Foreign() {}

    static boolean is(@Nullable Object object, String className) {
        return object != null && ANCESTRY.get(object.getClass()).contains(className);
    }

    static @Nullable Object call(Object target, String method, @Nullable Object... arguments) {
        try {
            return new Expression(target, method, arguments).getValue();
        } catch (Exception e) {
            throw new IllegalStateException("cannot call " + method + ": " + e, e);
        }
    }

    /** Calls a getter of an array. */
    static Object[] all(Object target, String method) {
        return call(target, method) instanceof Object[] array ? array : new Object[0];
    }

    /** Makes an object of a class from the same library as {@code neighbour}. */
    static @Nullable Object create(Object neighbour, String className, @Nullable Object argument) {
        return call(load(neighbour, className), "new", argument);
    }

    /** Implements an interface that has one method and no result. The object is a {@link UIResource}. */
    static Object implement(Object neighbour, String interfaceName, Consumer<Object[]> body) {
        Class<?> type = load(neighbour, interfaceName);
        return Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type, UIResource.class}, (proxy, method, arguments) -> {
                    if (method.getDeclaringClass() == Object.class) {
                        return method.invoke(body, arguments);
                    }
                    body.accept(arguments);
                    return null;
                });
    }

    static @Nullable Object field(Object target, String name) {
        try {
            return target.getClass().getField(name).get(target);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + name + ": " + e, e);
        }
    }

    static void setField(Object target, String name, Object value) {
        try {
            target.getClass().getField(name).set(target, value);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot set " + name + ": " + e, e);
        }
    }

    private static Class<?> load(Object neighbour, String className) {
        try {
            return Class.forName(className, false, neighbour.getClass().getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("cannot find " + className, e);
        }
    }
}
