package dev.livery.bar.internal.notification;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.format.Markup;
import dev.livery.testdesktop.Screenshot;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContentTest {
    private static final List<String> PIECES = List.of(
            "<b>",
            "</b>",
            "<I>",
            "</i>",
            "<u>",
            "</u>",
            "<b/>",
            "<a href='x'>",
            "</a>",
            "<img alt=\"&lt;\"/>",
            "<span size='900000'>",
            "<br>",
            "<",
            ">",
            "&",
            "&amp;",
            "&#0;",
            "&#xD800;",
            "&#9999999;",
            "&#36;",
            "&nope;",
            "\"",
            " ",
            "\r\n",
            "\u0001",
            "word",
            "\ud83d\ude00",
            "\ud83d");

    @Test
    void markupIsCutDownToTheSpecificationsTags() {
        assertThat(Body.ofMarkup("<b>a<i>b</b>c")).isEqualTo(new Body("abc", "<b>a</b><b><i>b</i></b><i>c</i>"));
        assertThat(Body.ofMarkup(
                        "<a href=\"x\">go</a><br/><img src=\"y\" alt=\"cat\"/> <span size='9'>&#x41;</span>\n"))
                .isEqualTo(new Body("go\ncat A", "<u>go</u>\ncat A"));
        assertThat(Body.ofMarkup("1 < 2 && List<String> &amp;lt;").text()).isEqualTo("1 < 2 && List<String> &lt;");
        assertThat(Body.ofMarkup("x".repeat(1 << 20)).text()).hasSize(2001).endsWith("…");
        assertThat(Body.ofText("line\n".repeat(500)).text().lines()).hasSize(12);
        assertThat(Body.ofMarkup("<b>&amp;</b><i>&lt;</i>".repeat(1000)).markup())
                .hasSizeLessThan(10_000);
    }

    @Test
    void anyBodyGivesWellFormedMarkupOfItsText() {
        Random random = new Random(9);
        for (int round = 0; round < 2000; round++) {
            String written = random.ints(round % 200 == 0 ? 20_000 : random.nextInt(30), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            Body body = Body.ofMarkup(written);
            Deque<String> open = new ArrayDeque<>();
            Pattern.compile("<(/?)([biu])>").matcher(body.markup()).results().forEach(tag -> {
                if (tag.group(1).isEmpty()) {
                    open.push(tag.group(2));
                } else {
                    assertThat(open.poll()).as(written).isEqualTo(tag.group(2));
                }
            });
            assertThat(open).as(written).isEmpty();
            assertThat(body.markup().replaceAll("</?[biu]>", ""))
                    .as(written)
                    .isEqualTo(body.text()
                            .replace("&", "&amp;")
                            .replace("<", "&lt;")
                            .replace(">", "&gt;"));
            assertThat(Markup.plain(body.markup()))
                    .as("what a label takes unchanged")
                    .isEqualTo(body.markup());
            assertThat(Body.ofMarkup(body.markup()))
                    .as("read back from the history")
                    .isEqualTo(body);
        }
    }

    @Test
    void aLargeImageIsScaledWithNoFringe(@TempDir Path folder) throws IOException {
        ByteBuffer stripes = ByteBuffer.allocate(512 * 8 * 4);
        while (stripes.hasRemaining()) {
            stripes.putInt(0xff0000ff).putInt(0x00ff0000);
        }
        Screenshot image = Screenshot.read(Files.write(
                folder.resolve("scaled.png"),
                Pixels.of(List.of(512L, 8L, 2048L, true, 8L, 4L, stripes.array()))
                        .png()));
        assertThat(List.of(image.width(), image.height(), image.rgb(255, 3))).containsExactly(256, 4, 0xff0000);
    }
}
