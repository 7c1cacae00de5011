package dev.livery.bar.contract;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WheelTest extends Contract {
    @Test
    void workspacesLeaveTheWheelToAContainerThatAnswersIt() {
        start("""
                show(ui.hbox({ children = {
                  ui.hbox({ on_click = { wheel_up = 'true' }, children = {
                    ui.hbox({ children = { ui.workspaces({ tooltip = 'inside' }) } }),
                    ui.workspaces({ tooltip = 'asked', wheel = true }) } }),
                  ui.workspaces({ tooltip = 'beside' }) } }))""");

        assertThat(widget().flattened())
                .filteredOn(widget -> widget.kind().equals("workspaces") && widget.flag("wheel", true))
                .map(widget -> widget.text("tooltip", ""))
                .containsExactlyInAnyOrder("asked", "beside");
    }
}
