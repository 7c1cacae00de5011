package dev.livery.bar.gtk.widget;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.gtk.widget.Decoder.Size;
import dev.livery.bar.gtk.widget.Decoder.Target;
import org.junit.jupiter.api.Test;

/** How large a picture is decoded. */
class DecoderTest {
    private static final Size LONG = new Size(4000, 500);

    @Test
    void aLongPictureThatMustCoverItsFrameIsDecodedLarger() {
        assertThat(Target.covering(20).side(LONG)).isEqualTo(480);
    }

    @Test
    void aLongPictureWithinItsFrameIsNot() {
        assertThat(Target.within(20).side(LONG)).isEqualTo(60);
    }

    @Test
    void aPictureOfUnknownSizeIsTakenForASquare() {
        assertThat(Target.covering(20).side(new Size(0, 0))).isEqualTo(60);
    }

    @Test
    void noSideIsLongerThanTheLimit() {
        assertThat(Target.covering(1000).side(LONG)).isEqualTo(4096);
    }

    @Test
    void aPictureWithNoSizeKeepsItsOwn() {
        assertThat(Target.OWN_SIZE.side(LONG)).isEqualTo(-1);
    }
}
