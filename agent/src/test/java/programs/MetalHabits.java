package programs;

import java.awt.EventQueue;
import java.awt.image.BufferedImage;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.TreeSet;
import javax.swing.ImageIcon;
import javax.swing.JSlider;
import javax.swing.LookAndFeel;
import javax.swing.UIDefaults;
import javax.swing.UIManager;
import javax.swing.filechooser.FileSystemView;
import javax.swing.plaf.metal.MetalLookAndFeel;
import javax.swing.plaf.metal.MetalSliderUI;

/** Does what works on Metal, and prints what it misses. It ends when an icon that it has kept changes. */
public final class MetalHabits {
    private MetalHabits() {}

    public static void main(String[] arguments) throws Exception {
        EventQueue.invokeAndWait(MetalHabits::useDefaults);
        useTheListedLook();
        ImageIcon kept = (ImageIcon) UIManager.getIcon("Tree.leafIcon");
        int[] before = pixels(kept);
        System.out.println("waiting");
        while (Arrays.equals(before, pixels(kept))) {
            Thread.sleep(20);
        }
        EventQueue.invokeAndWait(MetalHabits::useDefaults);
        System.out.println("listed " + isListed());
        System.exit(0);
    }

    private static void useDefaults() {
        UIDefaults metal = new MetalLookAndFeel().getDefaults();
        TreeSet<String> missing = new TreeSet<>();
        for (Object key : Collections.list(metal.keys())) {
            if (metal.get(key) instanceof ImageIcon) {
                if (!(UIManager.get(key) instanceof ImageIcon icon)
                        || Arrays.stream(pixels(icon)).allMatch(p -> p == 0)) {
                    missing.add(key.toString());
                }
            } else if (key instanceof String name && metal.get(key) != null && UIManager.get(key) == null) {
                missing.add(name);
            }
        }
        System.out.println(String.join(" ", missing));
        pixels((ImageIcon) FileSystemView.getFileSystemView().getSystemIcon(new File(".")));
        for (int orientation : new int[] {JSlider.HORIZONTAL, JSlider.VERTICAL}) {
            JSlider slider = new JSlider(orientation);
            slider.setUI(new MetalSliderUI());
            slider.setMajorTickSpacing(10);
            slider.setPaintTicks(true);
            slider.setSize(100, 100);
            slider.paint(new BufferedImage(100, 100, BufferedImage.TYPE_INT_RGB).createGraphics());
        }
    }

    private static void useTheListedLook() throws Exception {
        for (UIManager.LookAndFeelInfo info : UIManager.getInstalledLookAndFeels()) {
            Class<? extends LookAndFeel> type = Class.forName(
                            info.getClassName(), false, MetalHabits.class.getClassLoader())
                    .asSubclass(LookAndFeel.class);
            if (info.getName().equals("Livery")) {
                UIManager.setLookAndFeel(type.getConstructor().newInstance());
                System.out.println("listed " + isListed());
            }
        }
    }

    private static boolean isListed() {
        String current = UIManager.getLookAndFeel().getClass().getName();
        return Arrays.stream(UIManager.getInstalledLookAndFeels())
                .anyMatch(info ->
                        info.getName().equals("Livery") && info.getClassName().equals(current));
    }

    private static int[] pixels(ImageIcon icon) {
        BufferedImage image = new BufferedImage(64, 64, BufferedImage.TYPE_INT_ARGB);
        image.createGraphics().drawImage(icon.getImage(), 0, 0, null);
        return image.getRGB(0, 0, 64, 64, null, 0, 64);
    }
}
