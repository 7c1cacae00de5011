package dev.livery.contract;

import java.util.Comparator;
import org.junit.jupiter.api.ClassDescriptor;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.ClassOrdererContext;

/** Runs the classes that share a product one after another, so that it can end before the next starts. */
public final class ByProduct implements ClassOrderer {
    @Override
    public void orderClasses(ClassOrdererContext context) {
        context.getClassDescriptors().sort(Comparator.comparing(ByProduct::base));
    }

    private static String base(ClassDescriptor test) {
        return test.getTestClass().getSuperclass().getName();
    }
}
