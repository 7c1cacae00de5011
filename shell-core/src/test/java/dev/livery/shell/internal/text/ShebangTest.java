package dev.livery.shell.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.text.Language;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShebangTest {
    private static final Language PYTHON =
            Language.of("Python", (line, state, tokens) -> 0).forInterpreters("Python");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#!/usr/bin/python",
                "#! /usr/bin/python3 -u",
                "#!python",
                "#!/usr/bin/env\tpython3.13t",
                "#!/opt/bin/python-2.7",
                "#!/usr/bin/env -S python3 -X utf8",
                "#!/usr/bin/env -vS'python3 -u'",
                "#!/usr/bin/env --split-string=python3",
                "#!/usr/bin/env -S -i -u HOME PATH=/opt/bin python3"
            })
    void theInterpreterIsFound(String line) {
        assertThat(Shebang.languageOf(line, List.of(PYTHON))).contains(PYTHON);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "#!",
                "#!/usr/bin/env",
                " #!/usr/bin/python",
                "# python",
                "#!/usr/bin/pythonic",
                "#!/opt/python/bin/sh python",
                "#!/usr/bin/env -u python sh",
                "#![allow(unused)]"
            })
    void anotherLineNamesNone(String line) {
        assertThat(Shebang.languageOf(line, List.of(PYTHON))).isEmpty();
    }
}
