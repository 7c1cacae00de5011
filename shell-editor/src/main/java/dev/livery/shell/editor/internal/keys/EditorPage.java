package dev.livery.shell.editor.internal.keys;

import dev.livery.shell.plugin.SettingsPage;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.FormRow;
import dev.livery.shell.view.Ui;
import java.util.List;

/** The editor's page of Settings. */
record EditorPage(EditorSettings settings) implements SettingsPage {
    @Override
    public Element content(Runnable refresh) {
        Element style = Ui.choice(
                "Indent with",
                List.of("Spaces", "Tabs"),
                settings.indentsWithTabs() ? 1 : 0,
                index -> settings.set(EditorSettings.TABS, index == 1));
        return Ui.column(
                        Ui.form(
                                row("Indent with", style)
                                        .withHint("A file's .editorconfig comes first, and then its own indent."),
                                number("Spaces per indent", EditorSettings.INDENT_SIZE, 1),
                                number("Width of a tab", EditorSettings.TAB_WIDTH, 1),
                                number("Zoom in percent", EditorSettings.ZOOM, 10)),
                        check("Keep the indent on a new line", EditorSettings.KEEP_INDENT),
                        check("Wrap long lines", EditorSettings.WRAP),
                        check("Mark matching brackets", EditorSettings.BRACKETS))
                .gap(12);
    }

    private FormRow number(String name, EditorSettings.Amount amount, int step) {
        return row(
                name,
                Ui.number(name, settings.get(amount), value -> settings.set(amount, Math.round(value)))
                        .withRange(amount.min(), amount.max())
                        .withStep(step)
                        .withDecimals(0));
    }

    private static FormRow row(String label, Element input) {
        return FormRow.of(label, Ui.row(Ui.withWidth(input, 140), Ui.spacer()));
    }

    private Element check(String label, EditorSettings.Flag flag) {
        return Ui.check(label, settings.get(flag), on -> settings.set(flag, on));
    }
}
