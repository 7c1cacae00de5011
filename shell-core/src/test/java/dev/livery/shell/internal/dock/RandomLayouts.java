package dev.livery.shell.internal.dock;

import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode.Group;
import dev.livery.shell.layout.Layouts;
import dev.livery.shell.layout.RandomEdits;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Side;
import java.util.List;
import java.util.Random;

/** Layouts with panels, nested splits and several windows. */
final class RandomLayouts {
    private RandomLayouts() {}

    static Layout next(Random random) {
        Layout layout = Layout.builder()
                .left(Group.of("left", Layouts.tab("tree")))
                .right(Group.of("right", Layouts.tab("outline")))
                .bottom(Group.of("bottom", Layouts.tab("log")))
                .center(Group.of("one", Layouts.tab("first")))
                .bottomFullWidth(random.nextBoolean())
                .build();
        for (int i = random.nextInt(7); i > 0; i--) {
            layout = layout.apply(new Edit.Open(Layouts.tab("s" + i), Region.CENTER));
            layout = layout.apply(new Edit.SplitOff(
                    "s" + i, layout.focusedGroup().id(), List.of(Side.values()).get(random.nextInt(4))));
        }
        RandomEdits edits = new RandomEdits(random.nextLong());
        for (int i = random.nextInt(20); i > 0; i--) {
            layout = layout.apply(edits.next(layout));
        }
        return layout;
    }
}
