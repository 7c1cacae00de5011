package dev.livery.gtk;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.ErrorRef;
import dev.livery.gtk.glib.GFile;
import dev.livery.gtk.glib.GType;
import dev.livery.gtk.glib.GValue;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Calls of each shape, on functions that need no display. */
class DowncallTest {
    private final Arena arena = Arena.ofAuto();

    @BeforeAll
    static void loadGtk() {
        Prefix.loadLibraries();
    }

    @Test
    void aDoubleReachesCAmongOtherArguments() {
        MemorySegment text = arena.allocate(40);

        Downcall.call("g_ascii_formatd", text, 40, "%.3f", -2.125);

        assertThat(text.getString(0)).isEqualTo("-2.125");
    }

    @Test
    void floatsReachC() {
        MemorySegment rectangle = arena.allocate(JAVA_FLOAT, 4);

        Downcall.call("graphene_rect_init", rectangle, -0.5f, 1f, 2.25f, 3f);

        assertThat(rectangle.toArray(JAVA_FLOAT)).containsExactly(-0.5f, 1f, 2.25f, 3f);
    }

    @Test
    void aCallThatFitsNoSharedShapeGetsItsOwn() {
        MemorySegment matrix = arena.allocate(64, 16);

        Downcall.call("graphene_matrix_init_from_2d", matrix, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0);

        assertThat(matrix.toArray(JAVA_FLOAT)).containsSubsequence(1f, 2f, 3f, 4f, 5f, 6f);
    }

    @Test
    void aDoubleComesBack() {
        assertThat(Downcall.decimal("g_ascii_strtod", "-1.5", null)).isEqualTo(-1.5);
    }

    @Test
    void valuesMadeInJavaAreOnesThatGLibReads() {
        assertThat(GValue.of(arena, -7).getInt()).isEqualTo(-7);
        assertThat(GValue.of(arena, "caf\u00e9").getString()).isEqualTo("caf\u00e9");
    }

    @Test
    void aBooleanValueKeepsWhatItIsGiven() {
        GValue value = new GValue(arena, GType.BOOLEAN);

        value.setBoolean(true);

        assertThat(value.getBoolean()).isTrue();
    }

    @Test
    void aFailureComesWithItsMessage() {
        ErrorRef error = new ErrorRef(arena);

        assertThat(GFile.createForCommandlineArg("/no/such/file").read(error)).isNull();

        assertThat(Objects.requireNonNull(error.get()).message()).contains("/no/such/file");
    }

    @Test
    void aWrongCastThrows() {
        GFile file = GFile.createForCommandlineArg("/");

        assertThatExceptionOfType(ClassCastException.class)
                .isThrownBy(() -> GtkLabel.cast(file))
                .withMessageContaining("GLocalFile");
    }

    @Test
    void freedMemoryNeverReachesC() {
        GValue value;
        try (Arena brief = Arena.ofConfined()) {
            value = GValue.of(brief, 1);
        }

        assertThatIllegalStateException().isThrownBy(value::getInt).withStackTraceContaining("has been freed");
    }
}
