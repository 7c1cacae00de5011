package dev.livery.theme.internal.x11;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Fuzz;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XScaleTest {
    private static final byte[] NONE = {};

    @Test
    void readsXsettingsInEitherByteOrderPastTextsAndColours() {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            assertThat(XScale.parse(xsettings(order), "Xft.dpi:\t96\n".getBytes(UTF_8)))
                    .isEqualTo(new XScale(240, 120, 2));
        }
    }

    @Test
    void damagedXsettingsLeaveTheResources() {
        byte[] whole = xsettings(ByteOrder.LITTLE_ENDIAN);
        for (int length = 0; length < whole.length; length++) {
            assertThat(XScale.parse(Arrays.copyOf(whole, length), "Xft.dpi:\t144".getBytes(UTF_8)))
                    .isEqualTo(new XScale(144, 0, 0));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'Xft.dpi:\t120.5\r', 120.5",
        "'*dpi: 192|Xft.dpi :144 ! large', 144",
        "'Xft*dpi: 192', 192",
        "'rofi.dpi: 192', 0",
        "'Xft.dpi: -1', 0",
        "'Xft.dpi: 196608', 0",
        "'Xft.dpi: 1.2.3', 0"
    })
    void readsTheResource(String lines, double dpi) {
        assertThat(XScale.parse(NONE, lines.replace('|', '\n').getBytes(UTF_8)).dpi())
                .isEqualTo(dpi);
    }

    @Test
    @Tag("fuzz")
    void anyBytesGiveAScaleInRange() {
        Fuzz.rounds(2000).bytes(List.of(xsettings(ByteOrder.LITTLE_ENDIAN), "Xft.dpi: 96\n".getBytes(UTF_8)), bytes -> {
            XScale scale = XScale.parse(bytes, bytes);
            assertThat(scale.dpi()).isBetween(0.0, 960.0);
            assertThat(scale.windowScale()).isBetween(0, 10);
        });
    }

    private static byte[] xsettings(ByteOrder order) {
        byte[] bytes = new byte[256];
        ByteBuffer out = ByteBuffer.wrap(bytes).order(order);
        out.put((byte) (order.equals(ByteOrder.BIG_ENDIAN) ? 1 : 0)).position(8).putInt(5);
        name(out, 1, "Net/ThemeName").putInt(3).put("Arc\0".getBytes(UTF_8));
        name(out, 2, "Gtk/Colour").putLong(-1);
        name(out, 0, "Xft/DPI").putInt(240 * 1024);
        name(out, 0, "Gdk/UnscaledDPI").putInt(120 * 1024);
        name(out, 0, "Gdk/WindowScalingFactor").putInt(2);
        return Arrays.copyOf(bytes, out.position());
    }

    private static ByteBuffer name(ByteBuffer out, int type, String name) {
        out.put((byte) type).put((byte) 0).putChar((char) name.length()).put(name.getBytes(UTF_8));
        return out.put(new byte[-name.length() & 3]).putInt(0);
    }
}
