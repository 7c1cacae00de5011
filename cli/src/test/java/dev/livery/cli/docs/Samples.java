package dev.livery.cli.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.internal.run.Bar;
import dev.livery.base.toml.Entry;
import dev.livery.base.toml.TomlSyntax;
import dev.livery.cli.docs.Page.Block;
import dev.livery.icons.generator.RoleGenerator;
import dev.livery.shell.Shortcut;
import dev.livery.shell.appearance.Appearance;
import dev.livery.shell.internal.frontend.Style;
import dev.livery.shell.internal.json.Fields;
import dev.livery.shell.internal.json.Json;
import dev.livery.shell.internal.store.SettingsFile;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Problem;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.fx.FxTheme;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import javafx.css.CssParser;

/** Gives each sample file of the manual to the part of Livery that reads such files, and fails at any complaint. */
public final class Samples {
    private static final ResolvedTheme NORD = Theme.preset("nord").resolve(ColorMode.DARK);
    private static final String SVG =
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'><path d='M2 2h9v9z'/></svg>";

    private final TestDesktop desktop;

    public Samples(TestDesktop desktop) {
        this.desktop = desktop;
    }

    /** Takes a whole configuration, one window or widget, or statements. */
    public void lua(Block block) {
        String text = block.text();
        String window =
                text.startsWith("ui.window(") ? "ui.windows({ %s })" : "ui.windows({ ui.window({ root = %s }) })";
        if (!text.contains("ui.windows(")) {
            text = "local lush = require('lush'); local ui = lush.ui; "
                    + (text.startsWith("ui.") ? window.formatted(text) : text + window.formatted("ui.label({})"));
        }
        List<String> messages = new CopyOnWriteArrayList<>();
        Services services = new Services(desktop.environment(), new Messages(messages::add));
        ThemeChoice theme = ThemeChoice.preset("nord").withEnvironment(desktop.environment());
        try (Bar bar = new Bar(services, theme, desktop.write("init.lua", text))) {
            bar.check();
        }
        assertThat(messages).isEmpty();
    }

    public void theme(Block block) {
        Path file = desktop.write("theme.toml", block.text());
        assertThat(Theme.lint(file)).isEmpty();
        for (ColorMode mode : ColorMode.values()) {
            assertThat(Theme.preset("adwaita")
                            .merge(Theme.read(file))
                            .resolve(mode)
                            .mode())
                    .isEqualTo(mode);
        }
    }

    public void keys(Block block) {
        List<Problem> problems = new ArrayList<>();
        List<Entry> entries = TomlSyntax.parse(
                block.text(), (line, key, message) -> problems.add(new Problem(block.toString(), line, key, message)));
        assertThat(problems).isEmpty();
        assertThat(entries.stream().flatMap(entry -> entry.elements().stream()))
                .isNotEmpty()
                .noneMatch(key -> Shortcut.parse(key.text()).isTyping());
    }

    /** Generates the enum, with the files that the page names but does not show. */
    public void roles(Block roles, Block mapping) throws IOException {
        desktop.write("icons/freedesktop/mapping.toml", mapping.text());
        desktop.write("icons/lucide/mapping.toml", "run-task = 'play'\nshow-hidden = 'eye'\n");
        desktop.write("icons/lucide/play.svg", SVG);
        desktop.write("icons/lucide/eye.svg", SVG);
        List<Path> files = List.of(desktop.write("icons/icons.toml", roles.text()));
        List<Problem> warnings = new ArrayList<>();

        assertThat(RoleGenerator.generate(files, "org.example", desktop.home(), warnings::add))
                .hasFileName("EditorIcon.java");
        assertThat(warnings).isEmpty();
    }

    public void settings(Block block) {
        List<String> notices = new ArrayList<>();
        assertThat(new SettingsFile(desktop.write("settings.json", block.text()), false, notices::add).values())
                .isNotEmpty();
        assertThat(notices).isEmpty();
    }

    /** The sample is the export of Nord, with most values left out. */
    public void export(Block block) {
        Fields shown = Json.read(block.text());
        Fields real = Json.read(NORD.export("json"));
        assertThat(real.object("values").scalars())
                .containsAllEntriesOf(shown.object("values").scalars());
        assertThat(real.rest()).usingRecursiveComparison().isEqualTo(shown.rest());
    }

    public void workbenchCss(Block block) {
        Appearance appearance = Appearance.defaults().withStylesheet("gtk", desktop.write("own.css", block.text()));
        List<String> problems = new ArrayList<>();
        assertThat(Style.of(appearance, problems::add).css("gtk", NORD)).doesNotContain("${");
        assertThat(problems).isEmpty();
    }

    public void fxCss(Block block) {
        assertThat(new CssParser().parse(block.text()).getRules()).isNotEmpty();
        String sheet = FxTheme.stylesheet(NORD);
        assertThat(Pattern.compile("-livery-[a-z-]+").matcher(block.text()).results())
                .allMatch(name -> sheet.contains(name.group() + ":"), "is a colour of the theme's sheet");
    }
}
