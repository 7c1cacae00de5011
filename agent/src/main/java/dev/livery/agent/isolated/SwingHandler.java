package dev.livery.agent.isolated;

import dev.livery.agent.Agent;
import dev.livery.agent.AgentLookAndFeel;
import dev.livery.agent.Hook;
import dev.livery.agent.HookHandler;
import dev.livery.agent.Messages;
import dev.livery.theme.swing.LiveryLookAndFeel;
import java.awt.GraphicsEnvironment;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.LookAndFeel;
import javax.swing.UIDefaults;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import javax.swing.plaf.synth.SynthLookAndFeel;
import org.jspecify.annotations.Nullable;

/** Installs Livery's look wherever Swing or the program would install one of the JDK's. */
public final class SwingHandler implements HookHandler {
    private static final String LOOK = "dev.livery.theme.swing.LiveryLookAndFeel";

    private final AtomicBoolean started = new AtomicBoolean();

    @Override
    public @Nullable Object handle(Hook hook, @Nullable Object argument)
            throws UnsupportedLookAndFeelException, ReflectiveOperationException {
        boolean replaced = hook == Hook.SWING_LOOK_BY_NAME
                ? AgentLookAndFeel.CLASS_NAME.equals(argument) || (LOOK.equals(argument) && !programHasLivery())
                : argument instanceof LookAndFeel look && isReplaced(look);
        if (!replaced) {
            return null;
        }
        if (GraphicsEnvironment.isHeadless()) {
            Messages.notThemed("there is no display");
            return null;
        }
        if (!started.getAndSet(true)) {
            UIManager.addPropertyChangeListener(event -> {
                if (event.getNewValue() instanceof LiveryLookAndFeel) {
                    addWhatProgramsExpect(UIManager.getLookAndFeelDefaults());
                }
            });
        }
        // If this is Swing's first use, the call installs the default look, and so comes back here.
        if (!(UIManager.getLookAndFeel() instanceof LiveryLookAndFeel)) {
            // In this loader, the name is that of the real look.
            UIManager.setLookAndFeel(Class.forName(AgentLookAndFeel.CLASS_NAME)
                    .asSubclass(LookAndFeel.class)
                    .getConstructor()
                    .newInstance());
        }
        return HANDLED;
    }

    private static void addWhatProgramsExpect(UIDefaults defaults) {
        NimbusColors.addTo(defaults);
        MetalDefaults.addTo(defaults);
        DefaultImageIcon.wrapIn(defaults);
    }

    private static boolean isReplaced(LookAndFeel look) {
        Class<?> type = look.getClass();
        if (SwingHandler.class.getClassLoader().equals(type.getClassLoader())) {
            return false;
        }
        // A bare Synth look has been loaded from the program's own file.
        boolean isStock = type.getModule().equals(LookAndFeel.class.getModule()) && type != SynthLookAndFeel.class;
        if (isStock
                || type.getName().equals(AgentLookAndFeel.CLASS_NAME)
                || Agent.options().force()) {
            return true;
        }
        Messages.ownLook(type.getName());
        return false;
    }

    /** Swing looks a name up in the thread's loader, which cannot see the bundled class. */
    private static boolean programHasLivery() {
        try {
            Class.forName(LOOK, false, Thread.currentThread().getContextClassLoader());
            return true;
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }
}
