package dev.livery.shell.editor.internal;

import dev.livery.shell.Product;
import dev.livery.shell.Shortcut;
import dev.livery.shell.Workbench;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.Frontend;
import dev.livery.shell.internal.frontend.Host;
import dev.livery.shell.internal.frontend.MenuEntry;
import dev.livery.shell.internal.frontend.Shell;
import dev.livery.shell.view.Element;
import dev.livery.theme.dialog.FileRequest;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A front-end with no toolkit: it records what it is shown, and runs a test's script as the toolkit's thread would. */
public final class HeadlessFrontend implements Frontend, Host {
    private static final ThreadLocal<Consumer<HeadlessFrontend>> SCRIPT = new ThreadLocal<>();

    final Map<String, Element> views = new HashMap<>();
    private final BlockingQueue<Runnable> queue = new LinkedBlockingQueue<>();
    Shell shell;
    Frame frame;
    boolean exited;

    static void drive(Product.Builder product, BiConsumer<Workbench, HeadlessFrontend> script) {
        // Scripts look at a file right after a command, however loaded the machine is.
        System.getProperties().putIfAbsent("livery.files.wait", "30000");
        AtomicReference<Workbench> handle = new AtomicReference<>();
        SCRIPT.set(screen -> script.accept(handle.get(), screen));
        Workbench.run(product.onStart(handle::set).build());
    }

    /** Runs the queued work, as an idle toolkit would. */
    HeadlessFrontend settle() {
        for (Runnable work = queue.poll(); work != null; work = queue.poll()) {
            work.run();
        }
        return this;
    }

    /** Waits for work from other threads until a condition holds. */
    void await(java.util.function.BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            try {
                Objects.requireNonNull(queue.poll(10, TimeUnit.SECONDS), "nothing more happened")
                        .run();
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }
    }

    boolean press(String keys) {
        boolean taken = shell.key(Shortcut.parse(keys));
        settle();
        return taken;
    }

    static <T extends Element> List<T> find(Element root, Class<T> type) {
        List<Element> children = switch (root) {
            case null -> List.of();
            case Element.Box box -> box.children();
            case Element.Keyed keyed -> List.of(keyed.content());
            case Element.Focus focus -> List.of(focus.content());
            case Element.Grow grow -> List.of(grow.content());
            default -> List.of();
        };
        return type.isInstance(root)
                ? List.of(type.cast(root))
                : children.stream().flatMap(child -> find(child, type).stream()).toList();
    }

    static String text(Element root) {
        return find(root, Element.Label.class).stream().map(Element.Label::text).collect(Collectors.joining("\n"));
    }

    @Override
    public String toolkit() {
        return "headless";
    }

    @Override
    public Optional<String> obstacle() {
        return Optional.empty();
    }

    @Override
    public void run(Shell running, Path screenshot) {
        shell = running;
        shell.attach(this);
        SCRIPT.get().accept(settle());
    }

    @Override
    public void runLater(Runnable work) {
        queue.add(work);
    }

    @Override
    public void render(Frame next) {
        frame = next;
    }

    @Override
    public void renderView(String tabId, Element content) {
        views.put(tabId, content);
    }

    @Override
    public void discardView(String tabId) {
        views.remove(tabId);
    }

    @Override
    public void focusView(String tabId) {}

    @Override
    public void showMenu(String groupId, String tabId, List<MenuEntry> entries) {}

    @Override
    public CompletableFuture<List<Path>> chooseFiles(FileRequest request) {
        return new CompletableFuture<>();
    }

    @Override
    public void exit() {
        exited = true;
    }
}
