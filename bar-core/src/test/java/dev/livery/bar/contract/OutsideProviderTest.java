package dev.livery.bar.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.compositor.client.Server;
import dev.livery.bar.spi.Provider;
import dev.livery.testdesktop.JarBuilder;
import dev.livery.testdesktop.Wait;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A provider in a jar of its own, which names only the exported API, has the means of the built-in ones. */
class OutsideProviderTest extends Contract {
    private static final String WINDOWS = """
            package other;

            import dev.livery.bar.spi.*;
            import java.util.*;

            public class Windows implements Provider {
                public String name() { return "windows"; }

                public void start(ProviderContext context) {
                    var following = context.onCompositorChange(state -> context.publish(Map.of(
                            "thread", Thread.currentThread().getName(),
                            "summary", state.name() + " " + state.outputs() + " " + state.keyboardLayout(),
                            "all", titles(state),
                            "second", titles(state.onOutput("DP-2")),
                            "focused", "" + state.workspaces().stream().filter(state::isFocused).map(w -> w.name()).toList())));
                    context.onCommand("unsubscribe", arguments -> {
                        following.close();
                        return true;
                    });
                    context.onCommand("mark", arguments -> {
                        context.publish(Map.of("marked", "1"));
                        return true;
                    });
                }

                private static String titles(CompositorState state) {
                    return state.windows().stream().map(CompositorState.Window::title).toList().toString();
                }
            }
            """;
    private static final String QUICK = """
            package other;

            import dev.livery.bar.spi.*;
            import java.util.*;

            public class Quick implements Provider {
                private int starts;

                public String name() { return "quick"; }

                public boolean mayBlock() { return false; }

                public void start(ProviderContext context) {
                    context.publish(Map.of("thread", Thread.currentThread().getName(), "starts", "" + ++starts));
                    context.onCommand("ping", arguments -> true);
                }
            }
            """;
    private static final String CLIENTS =
            "[{'address':'0xa','class':'a','title':'A','workspace':{'id':1}},{'address':'0xb','class':'b','title':'B','workspace':{'id':2}}]";

    private static Path jar;

    private final ClassLoader usualLoader = Thread.currentThread().getContextClassLoader();
    private final Map<String, String> replies = new ConcurrentHashMap<>(Map.of(
            "j/devices", "{'keyboards':[{'active_keymap':'German','main':true}]}",
            "j/monitors",
                    "[{'id':0,'name':'DP-1','focused':true,'activeWorkspace':{'id':1,'name':'1'}},{'id':1,'name':'DP-2','activeWorkspace':{'id':2,'name':'2'}}]",
            "j/workspaces", "[{'id':1,'name':'1','monitor':'DP-1'},{'id':2,'name':'2','monitor':'DP-2'}]",
            "j/activewindow", "{'address':'0xa'}",
            "j/clients", CLIENTS));
    private final List<Server.Peer> subscribers = new CopyOnWriteArrayList<>();
    private final List<AutoCloseable> opened = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void buildJar(@TempDir Path jars) throws IOException {
        jar = new JarBuilder(jars)
                .source(WINDOWS)
                .source(QUICK)
                .file("META-INF/services/" + Provider.class.getName(), "other.Windows\nother.Quick")
                .writeTo(jars.resolve("other.jar"));
    }

    @BeforeEach
    void installJar() throws IOException {
        URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usualLoader);
        opened.add(loader);
        Thread.currentThread().setContextClassLoader(loader);
        environment.put("TMPDIR", folder.toString());
    }

    @AfterEach
    void removeJar() throws Exception {
        Thread.currentThread().setContextClassLoader(usualLoader);
        for (AutoCloseable each : opened) {
            each.close();
        }
    }

    @Test
    void itReadsTheCompositorOnItsOwnThread() throws IOException {
        startOnHyprland();

        assertThat(eval("sorted(lush.data.snapshot('windows'))").replace("data.windows.", ""))
                .isEqualTo(
                        "all=[A, B],focused=[1],second=[B],summary=hyprland [DP-1, DP-2] German,thread=livery-windows");
    }

    @Test
    void itFollowsChangesOverTheConnectionOfTheBuiltInProviders() throws IOException {
        startOnHyprland();

        retitleFirstWindow();

        await("data.windows.all", "[C, B]");
        assertThat(subscribers).hasSize(1);
    }

    @Test
    void aClosedSubscriptionHearsNoMore() throws IOException {
        startOnHyprland();
        eval("lush.data.call('windows', 'unsubscribe')");

        retitleFirstWindow();
        await("data.compositor.focused_window.title", "C");
        eval("lush.data.call('windows', 'mark')");
        await("data.windows.marked", "1");

        assertThat(signal("data.windows.all")).isEqualTo("[A, B]");
    }

    @Test
    void withNoCompositorTheStateIsEmpty() {
        start("lush.data.use('windows')");

        await("data.windows.summary", "unknown [] ");
        await("data.windows.all", "[]");
    }

    @Test
    void oneThatDoesNotBlockRunsOnLuasThread() {
        start("lush.data.use('quick')");

        await("data.quick.thread", "livery-lua");
    }

    @Test
    void oneThatDoesNotBlockAnswersACommandRightAfterItsFirstUse() {
        start("");

        assertThat(eval("lush.data.use('quick') return lush.data.call('quick', 'ping')"))
                .isEqualTo("true");
        settle();
        await("data.quick.starts", "1");
    }

    private void startOnHyprland() throws IOException {
        environment.put("HYPRLAND_INSTANCE_SIGNATURE", "s");
        opened.add(new Server(
                folder.resolve("hypr/s/.socket.sock"), peer -> peer.write(replies.getOrDefault(peer.request(), ""))));
        opened.add(new Server(folder.resolve("hypr/s/.socket2.sock"), peer -> {
            subscribers.add(peer);
            peer.awaitEnd();
        }));
        start("lush.data.use('windows') lush.data.use('compositor', { all_outputs = true })");
        await("data.windows.all", "[A, B]");
        await("data.compositor.focused_window.title", "A");
    }

    private void retitleFirstWindow() {
        replies.put("j/clients", CLIENTS.replace("'A'", "'C'"));
        Wait.until("a subscriber", () -> !subscribers.isEmpty());
        subscribers.getFirst().write("windowtitle>>a\n");
    }
}
