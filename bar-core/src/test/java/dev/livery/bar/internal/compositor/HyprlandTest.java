package dev.livery.bar.internal.compositor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.compositor.client.Server;
import dev.livery.bar.internal.compositor.model.Snapshot;
import dev.livery.bar.internal.compositor.model.WindowAction;
import dev.livery.bar.internal.compositor.model.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hyprland, played by servers that follow its documents. */
class HyprlandTest {
    @TempDir
    Path run;

    private final Map<String, String> state = new ConcurrentHashMap<>(
            Map.of(
                    "j/devices", "{'keyboards':[{'active_keymap':'Other'},{'active_keymap':'German','main':true}]}",
                    "j/monitors", "[{'id':0,'name':'DP-1','focused':true,'activeWorkspace':{'id':1,'name':'1'}}]",
                    "j/workspaces",
                            "[{'id':-1337,'name':'m\\'x','monitor':'DP-1'},{'id':-98,'name':'special:s','monitor':'DP-1'},{'id':1,'name':'1','monitor':'DP-1'}]",
                    "j/activewindow", "{'address':'0xa'}",
                    "j/clients",
                            "[{'address':'0xa','class':'a','title':'caf\u00e9\n','workspace':{'id':1}},{'address':'0xb','class':'b','title':'B','workspace':{'id':-1337,'name':'m\\'x'}}]"));
    private final AtomicBoolean lua = new AtomicBoolean();
    private final AtomicInteger readings = new AtomicInteger();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final BlockingQueue<Server.Peer> subscribers = new LinkedBlockingQueue<>();
    private Server commands;
    private Server events;
    private Watcher watcher;
    private Server.Peer stream;

    @BeforeEach
    void connect() throws IOException, InterruptedException {
        commands = new Server(run.resolve("hypr/sig/.socket.sock"), this::answer);
        events = new Server(run.resolve("hypr/sig/.socket2.sock"), peer -> {
            subscribers.add(peer);
            peer.awaitEnd();
        });
        watcher = new Watcher(Map.of(
                "XDG_RUNTIME_DIR", run.toString(), "TMPDIR", run.toString(), "HYPRLAND_INSTANCE_SIGNATURE", "sig"));
        watcher.seesWorkspaces("1:1@DP-1*+", "0:m\"x@DP-1+");
        stream = subscribers.take();
    }

    @AfterEach
    void disconnect() throws IOException {
        watcher.close();
        events.close();
        commands.close();
    }

    @Test
    void windowsAndTheMainKeyboardsLayoutAreRead() {
        watcher.seesWindows("a/caf\ufffd @DP-1*", "b/B@DP-1");
        watcher.sees("German", Snapshot::keyboardLayout);
        assertThat(watcher.warnings).isEmpty();
    }

    @Test
    void eventsAreFollowedAndAFloodOfThemCostsFewReadings() {
        stream.write("urgent>>b\n");
        watcher.seesWorkspaces("1:1@DP-1*+", "0:m\"x@DP-1+!");
        stream.write("windowtitle>>a\n".repeat(10_000) + "activewindowv2>>b\nactivelayout>>kbd,English (US, intl.)\n");
        watcher.sees("English (US, intl.)", Snapshot::keyboardLayout);
        watcher.seesWorkspaces("1:1@DP-1*+", "0:m\"x@DP-1+");
        assertThat(readings.get()).isLessThan(20);
        assertThat(watcher.warnings).isEmpty();
    }

    @Test
    void sinceVersion57OnlyNumberedWorkspacesHaveAnId() {
        becomeVersion57();
        watcher.seesWorkspaces("2:2@DP-1+", "0:Post@DP-1*+", "0:web@DP-2*+", "0:notes@DP-1+");
        watcher.seesWindows("a/A@DP-1*", "b/B@DP-2", "c/C@DP-1_");
        watcher.seesSignal("scratchpad.count", "1");
        watcher.seesSignal("output.DP-2.title", "B");
    }

    @Test
    void aRenamedWorkspaceIsCalledByItsAddress() {
        becomeVersion57();
        watcher.seesSignal("output.DP-1.workspace_name", "Post");
        watcher.focus("Post");
        watcher.act("c", WindowAction.RESTORE);
        watcher.compositor.focus(Workspace.absent("chat", "DP-1"));
        Watcher.awaitRequests(
                requests,
                "workspace name:mail",
                "movetoworkspacesilent name:mail,address:0xc",
                "focuswindow address:0xc",
                "workspace name:chat");
    }

    @Test
    void onlyTheMainKeyboardsNamedLayoutsCount() {
        state.put("j/devices", "{'keyboards':[{'name':'headset'},{'name':'at','active_keymap':'error','main':true}]}");
        stream.write("activelayout>>at,Greek\nactivelayout>>headset,English (US)\nactivelayout>>at,none\nsubmap>>1\n");
        watcher.seesSignal("mode", "1");
        assertThat(watcher.compositor.snapshot().keyboardLayout()).isEqualTo("Greek");
    }

    @Test
    void aVirtualKeyboardDoesNotSetTheLayoutThoughItIsTheMainOne() {
        state.put("j/devices", "{'keyboards':[{'name':'hl-virtual-keyboard-wtype','active_keymap':'X','main':true}]}");
        stream.write("activelayout>>at,Greek\nactivelayout>>hl-virtual-keyboard-wtype,X\nsubmap>>1\n");
        watcher.seesSignal("mode", "1");
        assertThat(watcher.compositor.snapshot().keyboardLayout()).isEqualTo("Greek");
    }

    @Test
    void theSubmapIsAskedForAndThenFollowed() throws IOException, InterruptedException {
        watcher.seesSignal("mode", "");
        state.put("/submap", "resize\n");
        events.dropClients();
        watcher.seesSignal("mode", "resize");
        subscribers.take().write("submap>>\n");
        watcher.seesSignal("mode", "");
    }

    @Test
    void aWorkspaceIsFocusedAndFirstItsMonitor() {
        watcher.focus("m\"x");
        watcher.compositor.focus(Workspace.absent(3, "DP-1"));
        watcher.compositor.focus(Workspace.absent(4, "DP-2"));
        Watcher.awaitRequests(requests, "workspace name:m\"x", "workspace 3", "focusmonitor DP-2", "workspace 4");
        assertThat(watcher.warnings).isEmpty();
    }

    @Test
    void theSyntaxThatLastWorkedIsTriedFirst() {
        lua.set(true);
        watcher.focus("1");
        watcher.focus("m\"x");
        watcher.act("b", WindowAction.CLOSE);
        Watcher.awaitRequests(
                requests,
                "workspace 1",
                "hl.dsp.focus({workspace = 1})",
                "hl.dsp.focus({workspace = \"name:m\\034x\"})",
                "hl.dsp.window.close({window = \"address:0xb\"})");
        lua.set(false);
        watcher.act("b", WindowAction.ACTIVATE);
        watcher.act("b", WindowAction.MINIMIZE);
        Watcher.awaitRequests(
                requests,
                "hl.dsp.focus({window = \"address:0xb\"})",
                "focuswindow address:0xb",
                "movetoworkspacesilent special:minimized,address:0xb");
        assertThat(watcher.warnings).isEmpty();
    }

    @Test
    void aLostConnectionIsReportedAndMadeAgain() throws IOException, InterruptedException {
        events.dropClients();
        watcher.warnsOf("it closed the connection");
        state.put("j/clients", "[]");
        stream = subscribers.take();
        stream.write("closewindow>>a\n");
        watcher.seesWorkspaces("1:1@DP-1*+", "0:m\"x@DP-1+");
        watcher.seesWindows();
    }

    private void becomeVersion57() {
        String mail = "'address':'mail','type':'normal','name':'Post'";
        String web = "'address':'web','type':'named','name':'web'";
        String shelf = "'address':'special:minimized','type':'special','name':'special:minimized'";
        state.put("j/monitors", """
                [{'name':'DP-1','focused':true,'activeWorkspace':{%s}},{'name':'DP-2','activeWorkspace':{%s}}]""".formatted(mail, web));
        state.put("j/workspaces", """
                [{%s,'monitor':'DP-1'},{%s,'monitor':'DP-2','lastwindow':'0xb'},{%s,'monitor':'DP-1'},
                 {'address':'notes','type':'normal','name':'notes','monitor':'DP-1'},
                 {'address':'2','id':2,'type':'normal','name':'2','monitor':'DP-1'}]""".formatted(mail, web, shelf));
        state.put("j/clients", """
                [{'address':'0xa','class':'a','title':'A','workspace':{%s}},
                 {'address':'0xb','class':'b','title':'B','workspace':{%s}},
                 {'address':'0xc','class':'c','title':'C','workspace':{%s}}]""".formatted(mail, web, shelf));
        stream.write("configreloaded>>\n");
    }

    private void answer(Server.Peer peer) throws IOException {
        String request = peer.request();
        readings.addAndGet(request.equals("j/clients") ? 1 : 0);
        if (request.startsWith("/dispatch ")) {
            boolean understood = request.contains("hl.dsp.") == lua.get();
            requests.add(request.substring(10));
            peer.write(understood ? "ok" : "error: no such dispatcher");
        } else {
            peer.write(state.getOrDefault(request, "unknown request"));
        }
    }
}
