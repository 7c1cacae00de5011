package dev.livery.bar.internal.compositor.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.compositor.model.Mode;
import dev.livery.bar.internal.compositor.model.Numbering;
import dev.livery.bar.internal.compositor.model.Snapshot;
import dev.livery.bar.internal.compositor.model.Toplevel;
import dev.livery.bar.internal.compositor.model.WindowAction;
import dev.livery.bar.internal.compositor.model.Workspace;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The IPC of sway and i3. An event only says that the tree is to be read again. */
final class SwayBackend implements Backend {
    private static final byte[] MAGIC = "i3-ipc".getBytes(UTF_8);
    private static final int HEADER = 14;
    private static final int RUN_COMMAND = 0;
    private static final int GET_WORKSPACES = 1;
    private static final int SUBSCRIBE = 2;
    private static final int GET_TREE = 4;
    private static final int GET_VERSION = 7;
    private static final int GET_BINDING_STATE = 12;
    private static final int GET_INPUTS = 100;
    private static final int MODE_EVENT = 0x80000002;
    private static final int INPUT_EVENT = 0x80000015;
    private static final String LAYOUT = "xkb_active_layout_name";

    private record Frame(int type, String payload) {
        Json json() throws IOException {
            return Json.parse(payload);
        }
    }

    private final Link events;
    private final Link requests;
    private SwayTree tree = new SwayTree(Json.ABSENT);
    private String layout = "";
    private final boolean tellsMode;
    private Mode mode = Mode.DEFAULT;

    SwayBackend(Link events, Link requests) throws IOException {
        this.events = events;
        this.requests = requests;
        // Older versions refuse a whole list for one event that they lack.
        for (String kinds : List.of("[\"workspace\",\"window\",\"mode\"]", "[\"output\"]", "[\"input\"]")) {
            send(events, SUBSCRIBE, kinds);
        }
        // i3 never answers a request that it does not know.
        Json version = ask(GET_VERSION, "");
        if (version.has("variant")) {
            ask(GET_INPUTS, "").items().reversed().forEach(this::noteLayout);
        }
        tellsMode = 100 * version.number("major") + version.number("minor") >= (version.has("variant") ? 105 : 419);
        askForMode();
    }

    @Override
    public Link events() {
        return events;
    }

    @Override
    public boolean processEvents() throws IOException {
        boolean changed = false;
        for (Frame frame = next(events); frame != null; frame = next(events)) {
            changed = true;
            if (frame.type() == MODE_EVENT) {
                Json event = frame.json();
                noteMode(event.text("change"), event.flag("pango_markup"));
            } else if (frame.type() == INPUT_EVENT) {
                Json event = frame.json();
                if (event.text("change").startsWith("xkb_")) {
                    noteLayout(event.get("input"));
                }
            }
        }
        return changed;
    }

    @Override
    public Snapshot snapshot() throws IOException {
        List<Workspace> workspaces = new ArrayList<>();
        String focusedOutput = "";
        for (Json each : ask(GET_WORKSPACES, "").items()) {
            String name = each.text("name");
            workspaces.add(new Workspace(
                    name,
                    each.number("num"),
                    name,
                    each.text("output"),
                    each.flag("visible"),
                    true,
                    each.flag("urgent")));
            focusedOutput = each.flag("focused") ? each.text("output") : focusedOutput;
        }
        tree = new SwayTree(ask(GET_TREE, ""));
        Map<String, String> lastFocused = new HashMap<>();
        for (Workspace workspace : workspaces) {
            if (workspace.shown()) {
                lastFocused.put(workspace.output(), tree.lastFocusedOn(workspace.key()));
            }
        }
        // Reloading the configuration leaves a mode without an event.
        if (!mode.name().isEmpty()) {
            askForMode();
        }
        return new Snapshot(
                "sway",
                workspaces.stream().map(Workspace::output).toList(),
                focusedOutput,
                workspaces,
                tree.windows(),
                layout,
                Numbering.SHARED,
                mode,
                tree.scratchpad(),
                lastFocused);
    }

    /**
     * The name of a workspace that exists is never written into a command, where no quoting keeps {@code next} or
     * {@code $mod} a name. It has a window to focus, or else is the one that its output shows.
     */
    @Override
    public void focus(Workspace workspace) throws IOException, RefusedException {
        String window = tree.lastFocusedOn(workspace.key());
        boolean plain = workspace.output().matches("[\\w.-]+");
        String toOutput = plain ? "focus output " + workspace.output() : "nop";
        String toNumber = "workspace --no-auto-back-and-forth number " + workspace.number();
        boolean bare = workspace.number() > 0 && workspace.name().equals(Integer.toString(workspace.number()));
        if (!workspace.exists()) {
            run(toOutput + "; " + (bare ? toNumber : toName(workspace)));
        } else if (bare) {
            run(toNumber);
        } else {
            run(window.isEmpty() ? toOutput : "[con_id=" + window + "] focus");
        }
    }

    @Override
    public void act(Toplevel window, WindowAction action) throws IOException, RefusedException {
        String command = switch (action) {
            case ACTIVATE, RESTORE -> "focus";
            case CLOSE -> "kill";
            case MINIMIZE -> "move scratchpad";
        };
        run("[con_id=" + window.id() + "] " + command);
    }

    @Override
    public void close() throws IOException {
        try (requests) {
            events.close();
        }
    }

    private static String toName(Workspace workspace) throws RefusedException {
        String name = workspace.name();
        if (Pattern.matches(
                "(?i)(next|prev)(_on_output)?|back_and_forth|current|number|output|gaps|--.*|.*[\"$\\\\].*", name)) {
            throw new RefusedException("no command can open a workspace called " + name);
        }
        return "workspace --no-auto-back-and-forth " + (workspace.number() > 0 ? "number " : "") + '"' + name + '"';
    }

    private void askForMode() throws IOException {
        if (tellsMode) {
            noteMode(ask(GET_BINDING_STATE, "").text("name"), mode.markup());
        }
    }

    private void noteMode(String name, boolean markup) {
        mode = name.equals("default") ? Mode.DEFAULT : new Mode(name, markup);
    }

    private void noteLayout(Json input) {
        layout = input.text(LAYOUT).isEmpty() ? layout : input.text(LAYOUT);
    }

    private void run(String command) throws IOException, RefusedException {
        for (Json result : ask(RUN_COMMAND, command).items()) {
            if (!result.flag("success")) {
                throw new RefusedException(result.text("error"));
            }
        }
    }

    private Json ask(int type, String payload) throws IOException {
        send(requests, type, payload);
        while (true) {
            Frame reply = next(requests);
            if (reply != null) {
                return reply.json();
            }
            requests.receiveReply();
        }
    }

    private static void send(Link link, int type, String payload) throws IOException {
        byte[] body = payload.getBytes(UTF_8);
        link.send(ByteBuffer.allocate(HEADER + body.length)
                .order(ByteOrder.nativeOrder())
                .put(MAGIC)
                .putInt(body.length)
                .putInt(type)
                .put(body)
                .array());
    }

    private static @Nullable Frame next(Link link) throws IOException {
        ByteBuffer unread = link.peek();
        if (unread.remaining() < HEADER) {
            return null;
        }
        if (!unread.slice(0, MAGIC.length).equals(ByteBuffer.wrap(MAGIC))) {
            throw new IOException("it does not speak i3's protocol");
        }
        int length = unread.getInt(MAGIC.length);
        if (length < 0 || length > Link.MAX_MESSAGE_BYTES) {
            throw Link.tooLarge();
        }
        if (unread.remaining() < HEADER + length) {
            return null;
        }
        link.take(HEADER);
        return new Frame(unread.getInt(MAGIC.length + 4), new String(link.take(length), UTF_8));
    }
}
