package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("wayland")
class ModesTest extends Contract {
    @Test
    void theLauncherHasItsOwnWindowAndEndsTheWorkspacesViews() {
        Snapshot launcher = splitAndCloseTheWorkspace();
        assertThat(launcher.all("window")).extracting(Snapshot.Thing::window).containsExactly("Launcher");
        assertThat(launcher.all("menu")).isEmpty();
        assertThat(launcher.all("button")).extracting(Snapshot.Thing::id).containsExactly("Begin");
        assertThat(user.events()).contains("disposed alpha", "disposed beta");
    }

    @Test
    void theWorkspaceComesBackWithItsLayoutAndSize() {
        splitAndCloseTheWorkspace();
        user.click("button", "Begin");
        user.seesCentre("[alpha]", "[beta] gamma");
        user.sees("menu", "File");
        user.await(
                "the workspace's size",
                snapshot -> snapshot.all("window")
                        .getFirst()
                        .area()
                        .getSize()
                        .equals(new Dimension(TestProduct.WIDTH, TestProduct.HEIGHT)));
    }

    private Snapshot splitAndCloseTheWorkspace() {
        user.keys("ctrl+shift+backslash");
        user.seesCentre("[alpha]", "[beta] gamma");
        user.runs("Close Workspace");
        user.reads("This is welcome");
        return user.await(
                "the launcher's size",
                snapshot -> snapshot.all("window").getFirst().area().getSize().equals(new Dimension(520, 360)));
    }
}
