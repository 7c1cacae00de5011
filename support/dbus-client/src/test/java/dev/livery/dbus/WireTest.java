package dev.livery.dbus;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.livery.testdesktop.Fuzz;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WireTest {
    private static final Message SIGNAL = Message.signal("/a", "a.b", "C");

    private final Random random = new Random(7);

    @Test
    void anyValueSurvivesEitherByteOrder() throws IOException {
        for (int i = 0; i < 3000; i++) {
            Message sent = randomMessage();
            byte[] bytes = Wire.encode(sent, 1 + i, i % 2 == 0);
            Message received = Wire.decode(bytes);

            assertThat(Wire.length(Arrays.copyOf(bytes, Wire.PREFIX))).isEqualTo(bytes.length);
            assertThat(received.body()).as(sent.signature()).isEqualTo(sent.body());
            assertThat(received.serial).isEqualTo(1 + i);
        }
    }

    @Test
    @Tag("fuzz")
    void damageGivesAnIoExceptionAndNothingElse() {
        List<byte[]> valid = IntStream.range(0, 200)
                .mapToObj(i -> Wire.encode(randomMessage(), 1, i % 2 == 0))
                .toList();
        Fuzz.rounds(10_000)
                .allowing(IOException.class)
                .bytes(
                        valid,
                        bytes -> Wire.decode(Arrays.copyOf(bytes, Wire.length(Arrays.copyOf(bytes, Wire.PREFIX)))));
    }

    @Test
    void bytesArriveAsAnArray() throws IOException {
        Message received = Wire.decode(Wire.encode(SIGNAL.with("ay", new byte[] {1, -1}), 1, false));

        assertThat((byte[]) received.body().get(0)).containsExactly(1, -1);
    }

    @Test
    void anOversizedMessageIsRefusedByItsHeader() {
        byte[] prefix = Arrays.copyOf(Wire.encode(SIGNAL, 1, false), Wire.PREFIX);
        prefix[7] = 0x7f;

        assertThatIOException().isThrownBy(() -> Wire.length(prefix)).withMessageContaining("16 MB");
    }

    @Test
    void endlessNestingIsRefused() {
        byte[] variants = "\1v\0".repeat(100_000).getBytes(US_ASCII);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Decoder(variants, false).read("v"))
                .withMessageContaining("deeper than 64");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "()", "(s", "s)", "{ss}", "a{vs}", "a{s}", "a{sss}", "z"})
    void badSignaturesAreRefused(String signature) {
        assertThatIllegalArgumentException().isThrownBy(() -> Signatures.check(signature));
    }

    @Test
    void valuesMustFitTheirTypes() {
        for (Message wrong : List.of(
                SIGNAL.with("y", 256), SIGNAL.with("u", -1), SIGNAL.with("s", "a\0b"), SIGNAL.with("ss", "a"))) {
            assertThatIllegalArgumentException().isThrownBy(() -> Wire.encode(wrong, 1, false));
        }
    }

    private Message randomMessage() {
        String first = type(0);
        String second = type(0);
        return SIGNAL.with(first + second, value(first), value(second));
    }

    private String type(int depth) {
        return switch (random.nextInt(depth > 2 ? 3 : 7)) {
            case 3 -> "v";
            case 4 -> "a" + type(depth + 1).replace("y", "q");
            case 5 -> "(" + type(depth + 1) + type(depth + 1) + ")";
            case 6 -> "a{s" + type(depth + 1) + "}";
            default -> String.valueOf("ybnqiuxtds".charAt(random.nextInt(10)));
        };
    }

    private Object value(String type) {
        return switch (type.charAt(0)) {
            case 'b' -> random.nextBoolean();
            case 'd' -> random.nextGaussian();
            case 's' -> "é😀x".repeat(random.nextInt(4));
            case 'y' -> (long) random.nextInt(256);
            case 'n' -> (long) (short) random.nextInt();
            case 'q' -> (long) random.nextInt(65_536);
            case 'i' -> (long) random.nextInt();
            case 'u' -> Integer.toUnsignedLong(random.nextInt());
            case 'v' -> {
                String inner = type(2);
                yield new Variant(inner, value(inner));
            }
            case '(' -> {
                int middle = Signatures.end(type, 1);
                yield List.of(value(type.substring(1, middle)), value(type.substring(middle, type.length() - 1)));
            }
            case 'a' -> array(type);
            default -> random.nextLong();
        };
    }

    private Object array(String type) {
        List<Object> list = new ArrayList<>();
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int i = random.nextInt(4); i > 0; i--) {
            if (type.startsWith("a{")) {
                map.put("key" + i, value(type.substring(3, type.length() - 1)));
            } else {
                list.add(value(type.substring(1)));
            }
        }
        return type.startsWith("a{") ? map : list;
    }
}
