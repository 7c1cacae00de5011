package dev.livery.shell.internal.launch;

import dev.livery.base.Text;
import dev.livery.shell.internal.frontend.Frontend;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** Chooses the front-end. */
final class Frontends {
    private Frontends() {}

    /** Takes the named one, else the first that can run; JavaFX comes first, as it needs nothing of the system. */
    static Frontend choose(String named) {
        String wanted = named.isEmpty() ? System.getProperty("livery.toolkit", "") : named;
        Map<String, Frontend> installed = new TreeMap<>();
        for (Frontend frontend : ServiceLoader.load(Frontend.class)) {
            installed.put(frontend.toolkit(), frontend);
        }
        List<String> obstacles = new ArrayList<>();
        for (Frontend frontend : installed.values()) {
            if (wanted.isEmpty() || wanted.equals(frontend.toolkit())) {
                Optional<String> obstacle = frontend.obstacle();
                if (obstacle.isEmpty()) {
                    return frontend;
                }
                obstacles.add(obstacle.get());
            }
        }
        if (obstacles.isEmpty()) {
            String which = wanted.isEmpty() ? "" : " for " + Text.excerpt(wanted);
            throw new IllegalStateException("no front-end" + which + " is installed; add shell-fx or shell-gtk");
        }
        throw new IllegalStateException(String.join("; ", obstacles));
    }
}
