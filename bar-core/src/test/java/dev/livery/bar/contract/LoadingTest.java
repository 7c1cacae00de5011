package dev.livery.bar.contract;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.bar.internal.config.ConfigException;
import dev.livery.bar.internal.config.Schema;
import dev.livery.bar.internal.config.WidgetKind;
import dev.livery.bar.internal.frontend.Scene;
import dev.livery.bar.internal.run.Bar;
import dev.livery.testdesktop.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LoadingTest extends Contract {
    private static final String GLYPHS = "\udb81\udf5f \ud83d\ude00 \u00e9";

    @Test
    void theDefaultConfigurationStarts() {
        open(null).start().join();

        awaitCount("data.memory.total_mb", 1);
        assertThat(shown).containsExactly(scene());
        assertThat(messages).noneMatch(message -> message.startsWith("error"));
    }

    @Test
    void theModuleHasItsPartsAndNoWayIntoJavaOrC() {
        write("beside.lua", "return 'file'");
        write("folder/init.lua", "return 'folder'");
        write("folder/deep.lua", "return (...)");
        start("");

        assertThat(eval("require('beside'), require('folder'), (require('folder.deep'))"))
                .isEqualTo("file,folder,folder.deep");
        assertThat(eval("package.path")).startsWith("?.lua;?/init.lua;").contains("./?.lua");
        assertThat(eval("require('lush.ui') == ui, require('lush.init') == lush, require('lush.store') == lush.store"))
                .isEqualTo("true,true,true");
        assertThat(
                        eval(
                                "java, luajava, package.loadlib, debug.sethook, (pcall(require, 'java')), (pcall(require, 'java.lang.System'))"))
                .isEqualTo("nil,nil,nil,nil,false,false");
        assertThat(eval("_VERSION")).startsWith(engine.equals("luaj") ? "Luaj" : "Lua 5.4");
        write("init.lua", "assert(lush == nil) require('harness')");
        open(config()).check();
    }

    @Test
    void aConfigurationMayDoWhatItLikesToItsGlobals() {
        start("""
                function string.shout(text) return text:upper() end
                type, next, error = 'battery', 1, nil
                setmetatable(_G, { __index = function(_, k) assert(false, k) end, __newindex = function(_, k) assert(false, k) end })
                state.watch('k', note)""");

        assertThat(eval("state.set('k', ('a'):shout()) return noted()")).isEqualTo("nil,k A,k");
        assertThat(messages).isEmpty();
    }

    @Test
    void descriptorsAreDataThatIsReadAfterTheScript() {
        write("first.css", "");
        Path sheet = write("style.css", "");
        start("""
                local given = { text = 'early' }
                local label = ui.label(given)
                show({ children = { label, false, label } })
                label.text = 'late'
                note(given.text, given.__kind, label.__kind, ui.clock().__kind)
                ui.css('first.css') ui.css('style.css')""");

        assertThat(eval("noted()")).isEqualTo("early,nil,label,clock");
        assertThat(widget().widgetKind()).isEqualTo(WidgetKind.HBOX);
        assertThat(widget().tables("children"))
                .extracting(label -> label.text("text", ""))
                .containsExactly("late", "late");
        assertThat(scene().styleSheet()).contains(sheet);
        assertThat(messages).isEmpty();
    }

    @Test
    void aFileInAnOldEncodingRunsWithAWarning() throws IOException {
        save("");
        Files.writeString(config(), "require('harness')\nshow(ui.label({ text = 'caf\u00e9' }))\n", ISO_8859_1);
        open(config()).start().join();

        assertThat(messages).singleElement().asString().contains("warning", "init.lua:2: is not valid UTF-8");
    }

    @Test
    void utf16WithNoMarkIsRefusedWithItsCause() throws IOException {
        Files.writeString(config(), "require('harness')\n", UTF_16BE);

        assertThatThrownBy(() -> open(config()).check()).isInstanceOf(ConfigException.class);
        assertThat(messages).singleElement().asString().contains("init.lua:1: ", "UTF-16 without a byte order mark");
    }

    @Test
    void aPastedNoBreakSpaceIsNamed() {
        save("local a =\u00a01");

        assertThatThrownBy(() -> open(config()).start().join())
                .hasMessageContaining("init.lua:")
                .hasMessageContaining("no-break space");
    }

    @Test
    void aFileReadsTheSameHoweverItWasSaved() throws IOException {
        String lua = "require('harness')\nshow(ui.label({\n  text = [[" + GLYPHS
                + "\n]],\n  txet = 1 }))\nstate.set('k', '" + GLYPHS + "')\n";
        String windows = "\ufeff" + lua.replace("\n", "\r\n");
        save("");
        for (byte[] bytes : List.of(
                lua.getBytes(UTF_8),
                windows.getBytes(UTF_8),
                windows.getBytes(UTF_16LE),
                windows.getBytes(UTF_16BE),
                lua.replace('\n', '\r').getBytes(UTF_8))) {
            close();
            messages.clear();
            Files.write(config(), bytes);
            open(config()).start().join();

            assertThat(widget().text("text", "")).isEqualTo(GLYPHS + "\n");
            assertThat(signal("k")).isEqualTo(GLYPHS);
            assertThat(messages)
                    .containsExactly("warning: init.lua:5: label has no field \"txet\"; the nearest is text");
        }
    }

    @Test
    void everyCharacterCrossesBothWays() {
        start("");

        scene().publish("k", GLYPHS + "\0end");
        assertThat(eval("#state.get('k'), state.get('k')")).isEqualTo("16," + GLYPHS + "\0end");
        assertThat(eval("'a\\255b'")).isEqualTo("a\ufffdb");
        assertThat(eval("failure(error, '%s', 0), string.format('%%s!', '%s')".formatted(GLYPHS, GLYPHS)))
                .isEqualTo(GLYPHS + "," + GLYPHS + "!");
        assertThat(eval("lush.process.capture('echo \"%s\"')".formatted(GLYPHS)))
                .isEqualTo(GLYPHS);
    }

    @Test
    void warningsNameTheFileTheLineAndTheNearestField() {
        write("parts.lua", """
                local label = ui.label({
                  -- max_chars = 3,
                  text = 'kept',
                  max_chars = 'many',
                  on_click = { rigth = 'true' },
                })
                return label""");
        start("""
                show(ui.hbox({
                  children = { (require('parts')) },
                  spaceing = 4,
                  halign = 'middle',
                }))
                ui.css('missing.css')""");

        assertThat(messages)
                .containsExactlyInAnyOrder(
                        "warning: init.lua:3: hbox has no field \"spaceing\"; the nearest is spacing",
                        "warning: init.lua:4: hbox: halign must be one of fill, start, center, end, not \"middle\"",
                        "warning: init.lua:6: there is no style sheet missing.css",
                        "warning: parts.lua:4: label: max_chars must be a number, not \"many\"",
                        "warning: parts.lua:5: label: on_click has no button \"rigth\"; the nearest is right");
        assertThat(widget().tables("children").getFirst().text("text", "")).isEqualTo("kept");
    }

    @Test
    void anUnusableConfigurationSaysWhereAndWhy() {
        write("broken.lua", "\nlocal = 1");

        assertThat(refusal("\n\nif then")).startsWith("init.lua:3: ");
        assertThat(refusal("\nlocal x; x.y = 1")).startsWith("init.lua:2: ").doesNotContain("\n");
        assertThat(refusal("\nerror('mine')")).isEqualTo("init.lua:2: mine");
        assertThat(refusal("require('broken')")).startsWith("broken.lua:2: ");
        assertThat(refusal("\nrequire('absent')")).startsWith("init.lua:2: module 'absent' not found");
        assertThat(refusal("\nui.windows({})")).isEqualTo("init.lua:2: ui.windows needs at least one window");
        assertThat(refusal("ui.windows({ ui.window({}) })"))
                .isEqualTo("init.lua:1: a window needs a widget as its root");
        assertThat(refusal("\nlush.data.use('cpus')"))
                .isEqualTo("init.lua:2: unknown data provider: cpus; the nearest is cpu");
        assertThat(refusal("\nstate.watch('k', function() error('at once') end)"))
                .isEqualTo("init.lua:2: at once");
        assertThat(refusal("\nstate.watch('k')")).isEqualTo("init.lua:2: a watcher must be a function, not nil");
        assertThat(refusal("local box = {} for i = 1, 200 do box = { children = { box } } end show(box)"))
                .contains("nested more than 150 deep");
        write("init.lua", "");
        assertThatThrownBy(open(config())::check).hasMessageEndingWith("init.lua: ui.windows was never called");
        assertThatThrownBy(open(folder.resolve("gone.lua"))::check)
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("gone.lua");
    }

    @Test
    void savingReloadsAndAFailureLeavesTheOldBarRunning() {
        write("part.lua", "return 'one'");
        Path sheet = write("style.css", "");
        String good = """
                ui.css('style.css') state.set('part', (require('part')))
                lush.scheduler.every(0.005, function() ticks = (ticks or 0) + 1 state.set('ticks', ticks) end)""";
        start(good + " state.set('old', 1)");
        Scene first = scene();

        save("state.set('part', 'half')\nerror('typo')");
        Wait.until("the error", () -> shown.contains("init.lua:2: typo"));
        assertThat(bar.reload().join()).startsWith("config reload failed: ");
        assertThat(scene()).isSameAs(first);
        assertThat(signal("part")).isEqualTo("one");
        awaitCount("ticks", Integer.parseInt(eval("ticks or 0")) + 2);

        save(good);
        await("old", "unset");
        Optional<String> lastTick = first.feed().get("ticks");
        write("part.lua", "return 'two'");
        await("part", "two");
        write("style.css", "* { color: red }");
        Wait.until("the new style", () -> shown.contains(sheet));
        assertThat(shown).filteredOn(Scene.class::isInstance).hasSize(3);
        assertThat(first.feed().get("ticks")).isEqualTo(lastTick);
    }

    @Test
    void theAnnotationsAreLuaAndNameExactlyTheApi() {
        write("annotations.lua", Bar.annotations());
        start("""
                function api(module)
                  local names = {}
                  for name, part in pairs(module) do
                    for member in pairs(type(part) == 'table' and part or { [''] = 1 }) do names[#names + 1] = name .. '.' .. member end
                  end
                  return sorted(names)
                end
                -- Some parts load when they are first used.
                for name in pairs((require('annotations'))) do assert(lush[name], name) end""");

        assertThat(eval("api((require('annotations')))").split(",", -1))
                .contains("ui.label", "store.")
                .containsExactly(eval("api(lush)").split(",", -1));
        for (String method : eval("sorted(getmetatable(lush.store()).__index)").split(",", -1)) {
            assertThat(Bar.annotations()).contains("function Store:" + method.substring(0, method.indexOf('=')) + "(");
        }
        assertThat(Bar.annotations())
                .startsWith("---@meta lush\n")
                .contains("---@class lush.Label: lush.Widget\n---@field text? string\n");
        Schema.widgetKinds()
                .forEach(kind -> Schema.fieldsOf(kind)
                        .keySet()
                        .forEach(field -> assertThat(Bar.annotations()).contains("---@field " + field + "? ")));
    }
}
