package dev.livery.bar.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.livery.testdesktop.Fuzz;
import java.io.IOException;
import java.net.InetAddress;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A radio needs {@code scripts/test-kernel}. The answers here are written from {@code linux/nl80211.h}, little-endian. */
class NetlinkTest {
    /** The SSID "home", and two links at 2437 and 6135 MHz. */
    private static final byte[] WIFI_7 =
            bytes("07010000 08003400686f6d65 1c003881 0c000180 0800260085090000 0c000280 08002600f7170000");

    /** An address, a last signal of -70 dBm and an average of -61. */
    private static final byte[] STATION =
            bytes("13010000 0a0006000200000001ab0000 14001580 05000700ba000000 05000d00c3000000");

    @Test
    void theKernelNumbersAFamilyThatItHasAndRefusesAnother() throws IOException {
        assertThat(Nl80211.family("nlctrl")).isEqualTo(16);
        assertThatIOException().isThrownBy(() -> Nl80211.family("livery-none")).withMessageContaining("error 2");
    }

    @Test
    void aConnectionOfSeveralLinksHasTheFrequencyOfTheHighest() {
        assertThat(Nl80211.describe(Netlink.buffer(WIFI_7), Netlink.buffer(STATION)))
                .containsEntry("ssid", "home")
                .containsEntry("wifi_bssid", "02:00:00:00:01:ab")
                .containsEntry("wifi_frequency_mhz", "6135")
                .containsEntry("wifi_signal_dbm", "-61")
                .containsEntry("wifi_strength_percent", "70");
    }

    @Test
    @Tag("fuzz")
    void aDamagedAnswerGivesOnlyKnownSignals() {
        Fuzz.rounds(2000)
                .bytes(
                        List.of(WIFI_7, STATION),
                        input -> assertThat(Wifi.NONE.keySet())
                                .containsAll(Nl80211.describe(Netlink.buffer(input), Netlink.buffer(input))
                                        .keySet()));
    }

    /** Most are the examples of RFC 5952. */
    @ParameterizedTest
    @ValueSource(
            strings = {"2001:db8::2:1", "2001:db8:0:1:1:1:1:1", "2001:0:0:1::1", "2001:db8::1:0:0:1", "::1", "fe80::"})
    void anAddressIsSpelledInItsShortForm(String address) throws IOException {
        assertThat(IpAddress.spell(InetAddress.getByName(address).getAddress())).isEqualTo(address);
    }

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }
}
