package dev.livery.bar.internal.privacy;

import dev.livery.testdesktop.Fuzz;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PodTest {
    @Test
    @Tag("fuzz")
    void aDamagedMessageIsRefused() {
        byte[] valid =
                Pod.struct(31, "PipeWire:Interface:Node", Pod.struct(2, "node.name", "a", "media.role", "Camera"));
        Fuzz.rounds(2000).allowing(IOException.class).bytes(List.of(valid), input -> {
            Pod fields = new Pod(ByteBuffer.wrap(input)).fields();
            new VideoGraph().add(fields.integer(), fields.string(), fields.dictionary());
        });
    }
}
