package dev.livery.bar.internal.notification;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InboxTest {
    private final Inbox inbox = new Inbox(List.of(), false);

    private long push(long id, long timeout, boolean lingers, boolean critical, boolean isTransient, String tag) {
        inbox.push(
                new Notification(
                        id,
                        "app",
                        "",
                        Body.ofText(""),
                        "",
                        critical ? Notification.Urgency.CRITICAL : Notification.Urgency.NORMAL,
                        0,
                        new Notification.Hints("", "", tag, -1),
                        Map.of()),
                new Behavior(timeout, lingers, List.of(), false, isTransient, true));
        return id;
    }

    @Test
    void timeStopsForOneThatWaitsAndStartsAgainForAReplacement() {
        push(1, 100, false, false, false, "");
        inbox.settle(0);
        List.of(2, 3, 4).forEach(id -> push(id, 500, id == 2, false, false, ""));
        inbox.settle(40);
        push(4, 500, false, false, false, "");
        inbox.settle(300);
        assertThat(inbox.settle(540))
                .extracting(event -> event.notification().id())
                .containsExactly(3L);
        assertThat(inbox.slots()).extracting(Notification::id).containsExactly(4L, 1L);
        assertThat(inbox.behavior(2)).as("it lingers in the history").isPresent();
        assertThat(inbox.nextDue()).contains(600L);
    }

    @Test
    void aFloodDoesNotDisplaceACriticalOne() {
        push(1, 0, false, true, false, "");
        IntStream.range(2, 200).forEach(id -> push(id, 10, false, false, false, ""));
        for (long now = 0; now < 200; now += 10) {
            inbox.settle(now);
        }
        assertThat(inbox.slots()).extracting(Notification::id).containsExactly(1L);
    }

    @Test
    void whateverHappensEachClosesOnceAndAllStaysBounded() {
        Random random = new Random(9);
        Set<Long> open = new HashSet<>();
        long now = 0;
        long latest = 1;
        for (int step = 0; step < 10_000; step++) {
            long known = Math.max(1, latest - random.nextInt(40));
            switch (random.nextInt(200) / (step % 1000 < 500 ? 1 : 20)) {
                case 0 -> assertThat(inbox.close(known, Event.Reason.WITHDRAWN)).isEqualTo(open.contains(known));
                case 1 -> inbox.delete(random.nextInt(40));
                case 2 -> inbox.setDoNotDisturb(random.nextInt(3) == 0);
                case 3 -> now += random.nextInt(200);
                case 10 -> inbox.clearHistory();
                case 11 -> inbox.dismissPopups();
                default -> {
                    latest = inbox.newId(true);
                    assertThat(open.contains(latest)).isFalse();
                    push(
                            random.nextInt(5) == 0 ? known : latest,
                            random.nextInt(4) * 100L,
                            random.nextBoolean(),
                            random.nextInt(8) == 0,
                            random.nextInt(8) == 0,
                            random.nextInt(6) == 0 ? "tag" : "");
                }
            }
            settle(now, open);
            assertThat(inbox.slots().size() + inbox.waiting()).isLessThanOrEqualTo(Inbox.MAX_POPUPS);
            assertThat(open.size()).isLessThanOrEqualTo(Inbox.MAX_POPUPS + Inbox.ROWS);
            assertThat(inbox.history().stream().map(Notification::id).distinct().count())
                    .isEqualTo(inbox.history().size())
                    .isLessThanOrEqualTo(Inbox.ROWS);
            assertThat(inbox.slots().stream()
                            .allMatch(
                                    each -> open.contains(each.id()) && (each.isCritical() || !inbox.isDoNotDisturb())))
                    .isTrue();
            assertThat(inbox.history().stream()
                            .filter(each -> each.stacksOn(each))
                            .count())
                    .isLessThanOrEqualTo(1);
            assertThat(inbox.nextDue().orElse(now + 1)).isGreaterThan(now);
        }
        inbox.closeEverything();
        settle(now, open);
        assertThat(open).isEmpty();
    }

    private void settle(long now, Set<Long> open) {
        for (Event event : inbox.settle(now)) {
            if (event.kind().equals("pushed")) {
                open.add(event.notification().id());
            } else if (event.kind().equals("closed")) {
                assertThat(open.remove(event.notification().id())).isTrue();
            }
        }
    }
}
