package dev.livery.icons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureTest {
    @ParameterizedTest
    @CsvSource({"png", "jpeg", "gif"})
    void keepsItsShapeAtAnotherSize(String format) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(40, 10, BufferedImage.TYPE_INT_RGB), format, file);
        Picture picture = Picture.of(file.toByteArray());

        assertThat(List.of(picture.width(), picture.height())).containsExactly(40, 10);
        assertThat(picture.render(80).argb()).hasSize(80 * 20).containsOnly(0xff000000);
    }

    @Test
    void whatIsNoImageSaysSo() {
        assertThatThrownBy(() -> Picture.of(new byte[] {'n', 'o'}))
                .isInstanceOf(IconException.class)
                .hasMessageContaining("known format");
    }
}
