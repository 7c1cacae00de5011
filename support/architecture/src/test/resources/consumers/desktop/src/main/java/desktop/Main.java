package desktop;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.SystemTheme;
import dev.livery.theme.Theme;
import dev.livery.theme.spi.ThemeReader;
import dev.livery.theme.spi.ToolkitConnector;
import java.util.ServiceLoader;

public class Main {
    public static void main(String[] arguments) {
        Theme overlay = Theme.parse("[dark.button]\nbackground_color = \"#123456\"\n", "overlay");
        ResolvedTheme theme = Theme.preset("nord").merge(overlay).resolve(ColorMode.DARK);
        System.out.println("accent " + theme.defaults().accentColor());
        System.out.println("button " + theme.button().backgroundColor());
        System.out.println("desktop " + SystemTheme.read().mode().name());
        for (ThemeReader reader : ServiceLoader.load(ThemeReader.class)) {
            System.out.println(reader.getClass().getName());
        }
        for (ToolkitConnector connector : ServiceLoader.load(ToolkitConnector.class)) {
            if (!connector.export(theme).isEmpty()) {
                System.out.println(connector.getClass().getName());
            }
        }
    }
}
