package dev.livery.bar.internal.compositor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.compositor.client.Server;
import dev.livery.bar.internal.compositor.client.WaylandServer;
import dev.livery.bar.internal.compositor.model.Snapshot;
import dev.livery.bar.internal.compositor.model.WindowAction;
import dev.livery.bar.internal.compositor.model.Workspace;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** i3 and niri, played by servers that follow their documents. */
class IpcTest {
    @TempDir
    Path run;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final BlockingQueue<Server.Peer> subscribers = new LinkedBlockingQueue<>();

    @Test
    void i3HasDocksAndContentNodesAndNoInputs() throws IOException {
        Map<Integer, String> replies = Map.of(
                2,
                "{'success':true}",
                7,
                "{'major':4}",
                1,
                "[{'num':1,'name':'1','output':'X','visible':true,'focused':true}]",
                4,
                """
                {'type':'root','nodes':[{'type':'output','name':'X','nodes':[
                  {'type':'dockarea','nodes':[{'id':1,'window':5,'name':'a panel'}]},
                  {'type':'con','name':'content','window':null,'nodes':[{'type':'workspace','name':'1','floating_nodes':[
                    {'type':'floating_con','window':null,'nodes':[{'id':94,'window':7,'name':'top','focused':true,'window_properties':{'class':'XTerm'}}]}]}]}]}]}""");
        try (Server _ = new Server(run.resolve("i3"), peer -> playI3(peer, replies));
                Watcher watcher = new Watcher(Map.of("I3SOCK", run.resolve("i3").toString()))) {
            watcher.seesWindows("XTerm/top@X*");
        }
    }

    /** A headless sway has no keyboard whose layout can be switched. */
    @Test
    void swayTellsTheKeyboardLayout() throws Exception {
        Map<Integer, String> replies = Map.of(
                1,
                "[]",
                2,
                "{'success':true}",
                4,
                "{}",
                7,
                "{'variant':'sway'}",
                100,
                "[{'type':'pointer'},{'xkb_active_layout_name':'French'}]");
        try (Server _ = new Server(run.resolve("sway"), peer -> playI3(peer, replies));
                Watcher watcher =
                        new Watcher(Map.of("SWAYSOCK", run.resolve("sway").toString()))) {
            watcher.sees("French", Snapshot::keyboardLayout);
            sendFrame(
                    subscribers.take(),
                    0x80000015,
                    "{'change':'xkb_layout','input':{'xkb_active_layout_name':'Greek'}}");
            watcher.sees("Greek", Snapshot::keyboardLayout);
        }
    }

    @Test
    void niriWhoseSocketComesAfterTheDisplay() throws Exception {
        try (WaylandServer display =
                        new WaylandServer(run.resolve("display"), "wl_output A", "ext_foreign_toplevel_list_v1");
                Watcher watcher = new Watcher(Map.of(
                        "WAYLAND_DISPLAY",
                        run.resolve("display").toString(),
                        "NIRI_SOCKET",
                        run.resolve("niri").toString()))) {
            display.id("ext_foreign_toplevel_list_v1");
            watcher.sees(List.of("A"), Snapshot::outputs);
            try (Server _ = new Server(run.resolve("niri"), this::playNiri)) {
                Server.Peer stream = subscribers.take();
                stream.write("""
                        {'WorkspacesChanged':{'workspaces':[{'id':8,'idx':2,'name':'mail','output':'A'},\
                        {'id':5,'idx':1,'name':null,'output':'A','is_active':true,'is_focused':true},{'id':6,'idx':1,'output':'B','is_active':true}]}}
                        {'WindowsChanged':{'windows':[{'id':9,'title':'T','app_id':'a','workspace_id':5,'is_focused':true}]}}
                        {'KeyboardLayoutsChanged':{'keyboard_layouts':{'names':['English','Greek'],'current_idx':0}}}
                        {'SomethingNew':{}}
                        """);
                watcher.seesWorkspaces("1:1@A*+", "2:mail@A", "1:1@B*");
                stream.write("""
                        {'WindowOpenedOrChanged':{'window':{'id':10,'title':null,'app_id':'b','workspace_id':8,'is_focused':true}}}
                        {'WorkspaceActivated':{'id':8,'focused':true}}
                        {'WorkspaceUrgencyChanged':{'id':5,'urgent':true}}
                        {'WindowUrgencyChanged':{'id':9,'urgent':true}}
                        {'KeyboardLayoutSwitched':{'idx':1}}
                        """);
                watcher.seesWorkspaces("1:1@A+!", "2:mail@A*+", "1:1@B*");
                watcher.seesWindows("a/T@A!", "b/@A*");
                watcher.sees("Greek", Snapshot::keyboardLayout);
                watcher.focus("mail");
                watcher.act("a", WindowAction.MINIMIZE);
                watcher.act("a", WindowAction.CLOSE);
                Watcher.awaitRequests(
                        requests,
                        "{'Action':{'FocusWorkspace':{'reference':{'Id':8}}}}",
                        "{'Action':{'CloseWindow':{'id':9}}}");
                watcher.warnsOf("niri does not minimize");
                stream.write("{'WindowClosed':{'id':9}}\n{'WindowFocusChanged':{'id':null}}\n");
                watcher.seesWindows("b/@A");
            }
        }
    }

    @Test
    void niriTellsEachMonitorsWindowAndIsNotSentPastItsLastWorkspace() throws Exception {
        try (Server _ = new Server(run.resolve("niri"), this::playNiri);
                Watcher watcher =
                        new Watcher(Map.of("NIRI_SOCKET", run.resolve("niri").toString()))) {
            Server.Peer stream = subscribers.take();
            stream.write("""
                    {'WorkspacesChanged':{'workspaces':[{'id':5,'idx':1,'output':'A','is_active':true,'is_focused':true},\
                    {'id':6,'idx':1,'output':'B','is_active':true,'active_window_id':1}]}}
                    {'WindowsChanged':{'windows':[{'id':1,'title':'One','workspace_id':6},{'id':2,'title':'Two','workspace_id':6}]}}
                    """);
            watcher.seesSignal("output.B.title", "One");
            stream.write("{'WorkspaceActiveWindowChanged':{'workspace_id':6,'active_window_id':2}}\n");
            watcher.seesSignal("output.B.title", "Two");
            watcher.seesSignal("output.A.title", "");
            watcher.compositor.focus(Workspace.absent(7, "A"));
            watcher.warnsOf("niri has no workspace 7");
        }
    }

    private void playI3(Server.Peer peer, Map<Integer, String> replies) throws IOException {
        while (true) {
            ByteBuffer header = peer.read(14);
            int type = header.getInt(10);
            String request = UTF_8.decode(peer.read(header.getInt(6))).toString();
            if (replies.containsKey(type)) {
                sendFrame(peer, type, replies.get(type));
            }
            if (request.contains("input")) {
                subscribers.add(peer);
            }
        }
    }

    private static void sendFrame(Server.Peer peer, int type, String json) {
        peer.write(ByteBuffer.allocate(14)
                .order(ByteOrder.nativeOrder())
                .put("i3-ipc".getBytes(UTF_8))
                .putInt(json.length())
                .putInt(type)
                .array());
        peer.write(json);
    }

    private void playNiri(Server.Peer peer) throws IOException {
        String request = peer.request().replace('"', '\'');
        peer.write("{'Ok':'Handled'}\n");
        if (request.equals("'EventStream'")) {
            subscribers.add(peer);
            peer.awaitEnd();
        } else {
            requests.add(request);
        }
    }
}
