package programs;

import javax.swing.UIManager;

/** Opens no window. It prints the names of its threads, or with an argument Swing's look. */
public final class ConsoleProgram {
    private ConsoleProgram() {}

    public static void main(String[] arguments) {
        if (arguments.length > 0) {
            System.out.println(UIManager.getLookAndFeel().getName());
        } else {
            Thread.getAllStackTraces().keySet().forEach(thread -> System.out.println(thread.getName()));
        }
    }
}
