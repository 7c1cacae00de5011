package programs;

import java.awt.EventQueue;
import java.util.Arrays;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JSlider;
import javax.swing.UIManager;
import javax.swing.plaf.metal.MetalLookAndFeel;
import javax.swing.plaf.nimbus.NimbusLookAndFeel;

/** Knows nothing of Livery. It takes each argument as a step, shows a window, and prints its look and colour. */
public final class SwingProgram {
    private static String saved = "";
    private static boolean stays;

    private SwingProgram() {}

    public static void main(String[] steps) throws Exception {
        for (String step : steps) {
            take(step);
        }
        EventQueue.invokeLater(SwingProgram::show);
    }

    private static void take(String step) throws Exception {
        switch (step) {
            case "metal" -> UIManager.setLookAndFeel(new MetalLookAndFeel());
            case "nimbus" -> {
                UIManager.setLookAndFeel(new NimbusLookAndFeel());
                UIManager.getColor("nimbusBase").brighter();
            }
            case "system" -> UIManager.setLookAndFeel(UIManager.getSystemLookAndFeelClassName());
            case "own" -> UIManager.setLookAndFeel(new OwnLook());
            case "save" -> {
                // As SwingSet2 does.
                String current = UIManager.getLookAndFeel().getClass().getName();
                saved = Arrays.stream(UIManager.getInstalledLookAndFeels())
                        .map(UIManager.LookAndFeelInfo::getClassName)
                        .filter(current::equals)
                        .findFirst()
                        .orElseThrow();
            }
            case "restore" -> UIManager.setLookAndFeel(saved);
            case "chooser" -> EventQueue.invokeAndWait(JFileChooser::new);
            case "stay" -> stays = true;
            default -> UIManager.setLookAndFeel(step);
        }
    }

    private static void show() {
        JPanel panel = new JPanel();
        panel.add(new JSlider());
        panel.add(new JProgressBar());
        JFrame frame = new JFrame("Program");
        frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
        frame.add(panel);
        frame.setSize(400, 300);
        frame.setVisible(true);
        System.out.printf(
                "%s #%06x%n",
                UIManager.getLookAndFeel().getName(), panel.getBackground().getRGB() & 0xffffff);
        if (!stays) {
            System.exit(0);
        }
    }

    private static final class OwnLook extends MetalLookAndFeel {
        @Override
        public String getName() {
            return "Own";
        }
    }
}
