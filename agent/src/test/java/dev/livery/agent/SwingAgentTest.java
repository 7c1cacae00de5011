package dev.livery.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.JarBuilder;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Result;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("display")
class SwingAgentTest extends AgentTest {
    private static final String PROGRAM = "programs.SwingProgram";
    private static final String FLATLAF = "com.formdev.flatlaf.FlatLightLaf";

    @Test
    void followsTheDesktopAndLetsTheProgramEnd() {
        assertFollowsTheDesktopAndEnds(java("", PROGRAM, "metal", "stay"));
    }

    @Test
    void winsOverTheLooksOfTheJdk() {
        assertThemed(run(NORD, PROGRAM, "system", "metal", "nimbus"));
    }

    @Test
    void isListedAndCanBeRestoredByName() {
        Result result = run(NORD, PROGRAM, "save", "own", "restore");

        assertThat(result.lines()).containsExactly("Livery " + NORD_BACKGROUND);
    }

    @Test
    void whatWorksOnMetalWorksBeforeAndAfterAChange() {
        String absent = "SplitPane.border SplitPaneDivider.border TabbedPane.contentBorderInsets"
                + " TabbedPane.tabAreaBackground ToolBar.nonrolloverBorder ToolBar.rolloverBorder"
                + " ToolBar.separatorSize ToolTip.backgroundInactive ToolTip.borderInactive"
                + " ToolTip.foregroundInactive";
        setWindowColor("250,240,220", "20,20,20");
        Program program = desktop.withX11().start(java("", "programs.MetalHabits"));
        program.awaitOutput("waiting");

        setWindowColor("30,40,60", "240,240,240");
        Result result = program.awaitExit().orThrow();

        assertThat(result.err()).isEmpty();
        assertThat(result.lines()).containsExactly(absent, "listed true", "waiting", absent, "listed true");
    }

    @Test
    void theProgramsOwnFlatLafStays() {
        Result result = run(NORD, "-cp", withFlatLaf(), PROGRAM, "metal", FLATLAF);

        assertThat(result.lines()).containsExactly("FlatLaf Light #f2f2f2");
        assertThat(result.err()).containsOnlyOnce("livery: not themed: ").contains(FLATLAF, "--force");
    }

    @Test
    void forceReplacesTheProgramsOwnLook() {
        assertThemed(run(NORD + ",force", PROGRAM, "own"));
    }

    @Test
    void otherVersionsOfItsLibrariesDoNotDisturbIt() {
        Path others = new JarBuilder(desktop.home())
                .source("package com.formdev.flatlaf; public class FlatLaf {}")
                .source("package com.formdev.flatlaf.ui; public class FlatPanelUI {}")
                .source("package com.sun.jna; public class Native {}")
                .source("package dev.livery.theme; public class ThemeChoice {}")
                .source("package org.objectweb.asm; public class ClassReader {}")
                .file("META-INF/services/com.formdev.flatlaf.FlatDefaultsAddon", "com.sun.jna.Native")
                .file("com/formdev/flatlaf/FlatLaf.properties", "PanelUI = absent.PanelUI")
                .writeTo(desktop.home().resolve("others.jar"));

        assertThemed(run(NORD, "-cp", path(List.of(others.toString(), PROGRAMS)), PROGRAM, "chooser"));
    }

    @Test
    void aModularProgramNeedsOnlyTheDesktopModule() {
        Path jar = new JarBuilder(desktop.home())
                .source("module app { requires java.desktop; }")
                .source("""
                        package app;
                        public class Main {
                            public static void main(String[] arguments) {
                                int color = new javax.swing.JPanel().getBackground().getRGB() & 0xffffff;
                                System.out.printf("%s #%06x%n", javax.swing.UIManager.getLookAndFeel().getName(), color);
                            }
                        }""")
                .writeTo(desktop.home().resolve("app.jar"));

        assertThemed(run(NORD, "--limit-modules", "app,java.instrument", "-p", jar.toString(), "-m", "app/app.Main"));
    }

    @Test
    void reachesAJvmThatTheProgramStarts() {
        assertThemed(run(NORD, "programs.Starter"));
    }

    @Test
    void aBadThemeLeavesTheProgramInItsLook() {
        Result result = run("file=absent%2C%20really.toml", PROGRAM, "nimbus");

        assertThat(result.out()).startsWith("Nimbus");
        assertOneLine(result, "absent, really.toml");
    }

    private static String withFlatLaf() {
        return path(List.of(PROGRAMS, path(libraries("flatlaf-.*"))));
    }

    private Result run(String options, String... arguments) {
        return desktop.withX11().run(java(options, arguments)).orThrow();
    }

    private static void assertThemed(Result result) {
        assertThat(result.err()).isEmpty();
        assertThat(result.lines()).containsExactly("Livery " + NORD_BACKGROUND);
    }
}
