package core;

import dev.livery.theme.ColorMode;
import dev.livery.theme.SystemTheme;
import dev.livery.theme.Theme;

public class Main {
    public static void main(String[] arguments) {
        System.out.println("nord " + Theme.preset("nord").resolve(ColorMode.DARK).defaults().accentColor());
        System.out.println("desktop " + SystemTheme.read().active().defaults().accentColor());
    }
}
