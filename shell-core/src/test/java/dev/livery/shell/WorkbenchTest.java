package dev.livery.shell;

import static dev.livery.shell.ScriptedFrontend.drive;
import static dev.livery.shell.ScriptedFrontend.find;
import static dev.livery.shell.ScriptedFrontend.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.internal.frontend.MenuEntry;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Side;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.Subscription;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
    private final List<String> log = new ArrayList<>();
    private final Map<String, ViewContext> contexts = new HashMap<>();

    @TempDir
    Path directory;

    @Test
    void aViewIsCreatedWhenFirstShownAndOutlivesAMove() {
        drive(product(), (workbench, screen) -> {
            assertThat(log).containsExactlyInAnyOrder("create a", "create tools");
            workbench.edit(new Edit.SplitOff("a", "main", Side.RIGHT));
            screen.settle();
            screen.press("Ctrl+W");
            assertThat(log.subList(2, log.size())).containsExactly("create b", "dispose a");
            assertThat(screen.views).containsOnlyKeys("b", "tools");
        });
    }

    @Test
    void aModeChoosesItsBarsAndWhetherTheyHoldTheStandardItems() {
        Mode own = Mode.workspace()
                .withMenu("Own", MenuItem.of("shell.quit"))
                .withToolbar(ToolbarItem.of("shell.quit").withAppearance("primary"))
                .withToolbarPlacement(ToolbarPlacement.INLINE)
                .withStandardItems(false, false);
        drive(product().workspace(own), (workbench, screen) -> {
            assertThat(screen.frame.menus()).extracting(root -> root.label()).containsExactly("Own");
            assertThat(find(screen.frame.toolbar(), Element.Button.class))
                    .extracting(Element.Button::appearance)
                    .containsExactly("primary");
            assertThat(screen.frame.toolbarPlacement()).isEqualTo(ToolbarPlacement.INLINE);
            assertThat(screen.frame.status()).isNotNull();
        });
        drive(product().workspace(own.withBars(false, false, false)), (workbench, screen) -> {
            assertThat(screen.frame.menus()).isEmpty();
            assertThat(screen.frame.toolbar()).isNull();
            assertThat(screen.frame.status()).isNull();
        });
    }

    @Test
    void theTitleKeepsTheDocumentWhileAPanelHasTheFocus() {
        drive(product(), (workbench, screen) -> {
            contexts.get("a").setDirty(true);
            workbench.edit(new Edit.Activate("tools"));
            assertThat(screen.settle().frame.title()).isEqualTo("*A - Test");
            assertThat(workbench.activeTab()).map(Tab::id).contains("tools");
        });
    }

    @Test
    void aMissingViewIsAPlaceholderUntilItIsRegistered() {
        drive(product(), (workbench, screen) -> {
            workbench.open("late", "k", "Late", "kept");
            String id = workbench.activeTab().orElseThrow().id();
            assertThat(text(screen.settle().views.get(id))).contains("Late is not available");
            Subscription late = workbench.register(ViewType.of(
                    "late",
                    "Late",
                    Region.CENTER,
                    context -> () -> Ui.label(context.tab().state())));
            assertThat(text(screen.settle().views.get(id))).isEqualTo("kept");
            assertThat(workbench.open("late", "k", "", "")).isFalse();
            late.close();
            assertThat(text(screen.settle().views.get(id))).contains("not available");
        });
    }

    @Test
    void aCommandsFailureIsShownAndGoesNoFurther() {
        Command bad = Command.of("bad", "Break", (workbench, payload) -> Integer.parseInt("x"));
        drive(product().command(bad), (workbench, screen) -> {
            assertThat(workbench.dispatch("bad", "")).isFalse();
            assertThat(text(screen.settle().frame.notices())).startsWith("Break failed");
        });
    }

    @Test
    void aViewsFailureIsShownInItsPlace() {
        ViewType bad = ViewType.of("bad", "Bad", Region.CENTER, context -> {
            throw new IOException("no disk");
        });
        drive(product().view(bad), (workbench, screen) -> {
            workbench.open("bad");
            assertThat(text(screen.settle()
                            .views
                            .get(workbench.activeTab().orElseThrow().id())))
                    .contains("no disk");
            assertThat(text(screen.frame.notices())).isEmpty();
        });
    }

    @Test
    void aDirtyViewIsAskedBeforeItClosesAndSurvivesAReset() {
        drive(product(), (workbench, screen) -> {
            workbench.open("note", "new", "New", "");
            screen.settle();
            String id = workbench.activeTab().orElseThrow().id();
            contexts.get(id).setState("dirty");
            contexts.get(id).setDirty(true);
            screen.press("Ctrl+W");
            screen.press("Escape");
            workbench.dispatch("shell.reset_layout", "");
            screen.settle();
            assertThat(log).doesNotContain("dispose " + id);
            workbench.close(id);
            find(screen.settle().frame.overlay(), Element.Button.class)
                    .getFirst()
                    .onClick()
                    .run();
            assertThat(workbench.layout().tab(id)).isEmpty();
        });
    }

    @Test
    void thePaletteFiltersRunsAndRemembers() {
        drive(product(), (workbench, screen) -> {
            screen.press("Ctrl+Shift+P");
            find(screen.frame.overlay(), Element.Field.class)
                    .getFirst()
                    .onChange()
                    .accept("SPLR");
            assertThat(firstRow(screen.settle()))
                    .extracting(Row::title, Row::detail)
                    .containsExactly("Split Right", "Ctrl+\\");
            screen.press("Enter");
            assertThat(workbench.layout().main().root()).isInstanceOf(LayoutNode.Split.class);
            workbench.edit(new Edit.Move("a", "main", 0));
            screen.press("Ctrl+Shift+P");
            assertThat(firstRow(screen).title()).isEqualTo("Split Right");
        });
    }

    @Test
    void oneEnabledStateGovernsMenuToolbarAndKey() {
        AtomicBoolean enabled = new AtomicBoolean();
        Product.Builder product = product()
                .command(Command.of("run", "Run", (workbench, payload) -> log.add("run " + payload))
                        .withShortcut("F5")
                        .enabledWhen((workbench, payload) -> enabled.get()))
                .workspace(Mode.workspace()
                        .withMenu(
                                "Build",
                                MenuItem.of("absent"),
                                MenuItem.separator(),
                                MenuItem.of("run").withPayload("menu"))
                        .withToolbar(ToolbarItem.of("run")));
        drive(product, (workbench, screen) -> {
            assertThat(screen.press("F5")).isFalse();
            assertThat(screen.shell.menu("Build")).map(MenuEntry::enabled).containsExactly(false);
            assertThat(find(screen.frame.toolbar(), Element.Button.class)
                            .getFirst()
                            .enabled())
                    .isFalse();
            workbench.runLater(() -> enabled.set(true));
            assertThat(find(screen.settle().frame.toolbar(), Element.Button.class)
                            .getFirst()
                            .enabled())
                    .isTrue();
            screen.shell.menu("Build").getFirst().action().run();
            screen.press("F5");
            assertThat(log).containsExactly("run menu", "run ");
        });
    }

    @Test
    void usersRebindKeysInAFileThatIsFollowed() throws IOException {
        Path keys = Files.writeString(
                directory.resolve("keys.toml"),
                "\ufeffshell.quit = 'ctrl + w'\r\n\"shell.maximize\" = ['Ctl+M']\r\nshell.pin_tb = []\r\n");
        drive(product(), (workbench, screen) -> {
            assertThat(text(screen.frame.notices()))
                    .contains(
                            "keys.toml:2: shell.maximize: \"ctl\" is not",
                            "keys.toml:3: shell.pin_tb: no such command; the nearest is shell.pin_tab");
            assertThat(screen.press("Ctrl+Q")).isFalse();
            try {
                Files.writeString(keys, "[shell]\nquit = ['F9']");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            screen.await(() -> Shortcut.parse("F9")
                    .equals(screen.shell.menu("File").getLast().shortcut()));
            screen.press("F9");
            assertThat(screen.exited).isTrue();
        });
    }

    @Test
    void eachModeAndNamedLayoutIsStored() {
        Mode launcher = Mode.launcher(LayoutNode.Group.of("start", Tab.of("start", "note", "Start")));
        drive(product().launcher(launcher, true), (workbench, screen) -> {
            assertThat(screen.frame.menus()).isEmpty();
            workbench.dispatch("shell.switch_to_workspace", "garden");
            assertThat(workbench.project()).contains("garden");
            screen.press("Ctrl+\\");
            workbench.dispatch("shell.save_layout", "Wide");
            workbench.close("b");
            workbench.switchToLauncher();
            assertThat(workbench.project()).isEmpty();
            assertThat(workbench.layout().tabs()).map(Tab::id).containsExactly("start");
        });
        drive(product(), (workbench, screen) -> {
            assertThat(workbench.layout().tab("b")).isEmpty();
            workbench.dispatch("shell.load_layout", "Wide");
            assertThat(workbench.layout().main().root()).isInstanceOf(LayoutNode.Split.class);
        });
    }

    @Test
    void anySequenceOfCommandsLeavesEveryVisibleTabAViewAndNoOther() {
        List<String> commands = List.of(
                ("close_tab reopen_tab reopen_tab pin_tab next_tab move_tab_back move_tab_to_next_group move_tab_to_left "
                                + "move_tab_to_center move_tab_to_bottom split_right split_up tear_off dock_back focus_next_group toggle_left maximize "
                                + "grow_group shrink_group toggle_strip close_other_tabs reset_layout")
                        .split(" ", -1));
        Random random = new Random(6);
        drive(product(), (workbench, screen) -> {
            for (int step = 0; step < 3000; step++) {
                workbench.dispatch("shell." + commands.get(random.nextInt(commands.size())), "");
                screen.settle();
                assertThat(text(screen.frame.notices())).isEmpty();
                assertThat(workbench.layout().tabs()).map(Tab::id).containsAll(screen.views.keySet());
                workbench.activeTab().ifPresent(tab -> assertThat(screen.views).containsKey(tab.id()));
            }
        });
    }

    private static Row firstRow(ScriptedFrontend screen) {
        return find(screen.frame.overlay(), Element.Rows.class)
                .getFirst()
                .rows()
                .getFirst();
    }

    private Product.Builder product() {
        Layout layout = Layout.builder()
                .left(LayoutNode.Group.of("left", Tab.of("tools", "note", "Tools")))
                .center(LayoutNode.Group.of("main", Tab.of("a", "note", "A"), Tab.of("b", "note", "B")))
                .build();
        return Product.builder("test", "Test")
                .configDirectory(directory)
                .view(ViewType.of("note", "Note", Region.CENTER, this::note))
                .workspace(Mode.workspace().withLayout(layout));
    }

    private View note(ViewContext context) {
        String id = context.tab().id();
        contexts.put(id, context);
        log.add("create " + id);
        return new View() {
            @Override
            public Element content() {
                return Ui.label(id);
            }

            @Override
            public void requestClose(Runnable close) {
                if (context.tab().state().equals("dirty")) {
                    context.workbench().ask("Close?", "", List.of("Close"), answer -> close.run());
                } else {
                    close.run();
                }
            }

            @Override
            public void dispose() {
                log.add("dispose " + id);
            }
        };
    }
}
