package dev.livery.bar.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Wait;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code lush.apps}, and the keys that a launcher binds. */
class AppsTest extends Contract {
    private static final String NAMES = """
            apps = lush.apps
            function names(list) for _, app in ipairs(list) do note(app.name) end return noted() end""";

    @BeforeEach
    void install() {
        environment.put("XDG_DATA_DIRS", folder + "/data");
        environment.put("XDG_STATE_HOME", folder + "/state");
        entry("atlas", "Name=Atlas\nExec=true");
        entry("notes", """
                Name=Notes
                Icon=notes.png
                Keywords=memo;
                Path=%s
                Exec=touch plain
                Actions=new;
                [Desktop Action new]
                Name=New Note
                Exec=touch new""".formatted(folder));
    }

    @Test
    void aProgramIsDescribed() {
        start(NAMES + " app = apps.list()[2]");

        assertThat(eval("app.id, app.name, app.icon, app.keywords[1], app.actions[1].name, app.uses, app.action"))
                .isEqualTo("notes.desktop,Notes,notes,memo,New Note,0,nil");
    }

    @Test
    void whatASearchFindsCanBeStarted() {
        start(NAMES);

        assertThat(eval("apps.launch(apps.search('new', { actions = true, limit = 1 })[1])"))
                .isEqualTo("true");

        Wait.until("the action", () -> Files.exists(folder.resolve("new")));
    }

    @Test
    void aProgramThatWasJustInstalledIsListed() {
        start(NAMES + " apps.list()");
        entry("mail", "Name=Mail\nExec=true");

        assertThat(eval("names(apps.list())")).isEqualTo("Atlas Mail Notes");
    }

    @Test
    void theMostUsedStaysFirstAfterARestartAndUnknownFieldsAreKept() {
        write("state/livery/launches.json", "{\"version\": 1, \"counts\": {}, \"later\": [1]}");
        start(NAMES + " apps.launch('notes.desktop')");
        Wait.until("the program", () -> Files.exists(folder.resolve("plain")));

        start(NAMES);

        assertThat(eval("names(apps.list())")).isEqualTo("Notes Atlas");
        assertThat(folder.resolve("state/livery/launches.json")).content().contains("later");
    }

    @Test
    void damagedCountsAreSetAside() {
        write("state/livery/launches.json", "{\"version\": 1, ");

        start(NAMES + " apps.launch('atlas')");

        assertThat(eval("apps.list()[1].uses")).isEqualTo("1");
        assertThat(folder.resolve("state/livery/launches.json.damaged")).hasContent("{\"version\": 1, ");
    }

    @Test
    void aLaunchThatFailsSaysWhy() {
        entry("moved", "Exec=true\nPath=/no/such");

        start("lush.apps.launch('note.desktop')\nnote(lush.apps.launch('moved'))");

        assertThat(eval("noted()")).isEqualTo("false,\"moved\" was not started: its Path, /no/such, is no folder");
        assertThat(messages.getFirst())
                .isEqualTo("warning: init.lua:1: \"note.desktop\" was not started: there is no such desktop entry;"
                        + " the nearest is notes.desktop");
    }

    @Test
    void aReloadThatFailsLeavesTheTerminalAsItWas() {
        entry("top", "Exec=true\nTerminal=true");
        start("lush.apps.set_terminal('old-terminal')");
        save("lush.apps.set_terminal('new-terminal') error('broken')");

        assertThat(bar.reload().join()).contains("broken");

        assertThat(eval("lush.apps.launch('top')")).endsWith("the terminal old-terminal is not installed");
    }

    @Test
    void keysHaveOneSpellingAndAWrongOneIsReported() {
        start("""
                show(ui.entry({ on_key = { Enter = note, ['Shift+Control+N'] = note, ['ctrl++'] = 'true',
                  ['shift+?'] = note, Dwon = note } }))""");

        assertThat(widget().keys()).containsOnlyKeys("return", "ctrl+shift+n", "ctrl++", "?");
        assertThat(messages)
                .containsExactly("warning: init.lua:1: entry: on_key has no key \"Dwon\"; the nearest is down");
    }

    private void entry(String name, String keys) {
        write("data/applications/" + name + ".desktop", "[Desktop Entry]\nType=Application\n" + keys);
    }
}
