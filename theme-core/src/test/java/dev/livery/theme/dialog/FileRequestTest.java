package dev.livery.theme.dialog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileRequestTest {
    @ParameterizedTest
    @ValueSource(strings = {"tar.gz", ".tar.gz", "*.TAR.GZ"})
    void anEndingMayBeWrittenInThreeWaysAndMatchesInAnyCase(String ending) {
        NameFilter filter =
                FileRequest.open().withFilter("Archives", ending).filters().get(0);

        assertThat(filter.patterns()).containsExactly("*.tar.gz");
        assertThat(filter.patternsInAnyCase()).containsExactly("*.[tT][aA][rR].[gG][zZ]");
        assertThat(filter.accepts("A.Tar.GZ")).isTrue();
        assertThat(filter.accepts("guitar.gz")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", "*.*"})
    void aStarMatchesANameWithNoEnding(String star) {
        assertThat(FileRequest.open().withFilter("All", star).filters().get(0).accepts("Makefile"))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "png,jpg", "*.png *.jpg", "image/png", "a*.png"})
    void whatIsNotOneEndingIsRefused(String ending) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FileRequest.open().withFilter("Images", ending))
                .withMessageContaining("such as png");
    }

    @Test
    void aFilterNeedsAnEnding() {
        assertThatIllegalArgumentException().isThrownBy(() -> FileRequest.open().withFilter("png"));
    }

    @Test
    void aPathIsNoName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FileRequest.save().withName("notes/a.txt"))
                .withMessageContaining("withFolder");
    }

    @Test
    void aRelativeFolderIsMadeAbsoluteForTheOtherProcess() {
        assertThat(FileRequest.open().withFolder(Path.of("notes")).folder())
                .contains(Path.of("notes").toAbsolutePath());
    }
}
