package dev.livery.contract;

import dev.livery.contract.Snapshot.Thing;
import org.junit.jupiter.api.Test;

class FolderHintTest extends Contract {
    @Test
    void aTabGrowsByAHintWhenANamesakeOpens() {
        user.program.send("run shell.maximize");
        user.program.send("file /p/backend/pom.xml");
        Thing alone = user.finds(
                "its tab",
                snapshot -> snapshot.all("tab").stream()
                        .filter(tab -> tab.text().equals("pom.xml"))
                        .findFirst());
        user.program.send("file /p/web/pom.xml");

        user.await(
                "a wider tab",
                snapshot -> snapshot.find("tab", alone.id())
                        .filter(tab -> tab.area().width > alone.area().width + 30)
                        .isPresent());
        user.keys("ctrl+e");
        user.picks("Go to a tab", "backend", "pom.xml \u2014 backend");
        user.hasFocusIn(alone.id());
    }
}
