package dev.livery.bar.internal.config;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WidgetKindTest {
    @Test
    void theConstantsAreTheWidgetsOfTheSchema() {
        assertThat(Schema.widgetKinds()).map(WidgetKind::of).containsExactly(WidgetKind.values());
    }
}
