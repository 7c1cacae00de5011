package dev.livery.agent;

import javax.swing.plaf.metal.MetalLookAndFeel;

/**
 * What a program gets when it loads Livery's entry among Swing's installed looks. Setting it installs the real look,
 * whose class has this same name in the {@link BundleClassLoader}, since programs search the list for the current look's.
 */
public final class AgentLookAndFeel extends MetalLookAndFeel {
    /** A constant, so that using it loads nothing of Swing. */
    public static final String CLASS_NAME = "dev.livery.agent.AgentLookAndFeel";

    private static final long serialVersionUID = 1;

    @Override
    public String getName() {
        return "Livery";
    }

    @Override
    public String getDescription() {
        return "FlatLaf in the desktop's theme";
    }
}
