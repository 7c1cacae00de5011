package dev.livery.icons;

import static dev.livery.theme.spi.IconRole.DIALOG_ERROR;
import static dev.livery.theme.spi.IconRole.DIALOG_INFO;
import static dev.livery.theme.spi.IconRole.DIALOG_QUESTION;
import static dev.livery.theme.spi.IconRole.DIALOG_WARNING;
import static dev.livery.theme.spi.IconRole.FILE_GENERIC;
import static dev.livery.theme.spi.IconRole.FOLDER_CLOSED;
import static dev.livery.theme.spi.IconRole.FOLDER_OPEN;
import static dev.livery.theme.spi.IconRole.TRASH_EMPTY;
import static dev.livery.theme.spi.IconRole.TRASH_FULL;

import dev.livery.icons.internal.raster.ArtworkValidator;
import dev.livery.icons.internal.sets.Failures;
import dev.livery.icons.internal.sets.RoleNames;
import dev.livery.icons.internal.sets.SpriteSheet;
import dev.livery.icons.internal.sets.SymbolicName;
import dev.livery.theme.spi.AnimatedIcon;
import dev.livery.theme.spi.IconData;
import dev.livery.theme.spi.IconRequest;
import dev.livery.theme.spi.IconRole;
import dev.livery.theme.spi.IconSet;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The icons of the theme's icon theme, or of the desktop's where the theme names none. */
final class FreedesktopSet implements IconSet {
    /** The roles that desktops show in full colour once they are large. */
    private static final Set<IconRole> PICTURES = Set.of(
            DIALOG_WARNING,
            DIALOG_ERROR,
            DIALOG_INFO,
            DIALOG_QUESTION,
            FILE_GENERIC,
            FOLDER_CLOSED,
            FOLDER_OPEN,
            TRASH_EMPTY,
            TRASH_FULL);

    private static final int MIN_PICTURE_SIZE = 32;

    private final Function<IconRequest, IconTheme> themes;

    FreedesktopSet() {
        this(request -> request.theme().iconTheme().map(IconTheme::named).orElseGet(IconTheme::desktop));
    }

    FreedesktopSet(Function<IconRequest, IconTheme> themes) {
        this.themes = themes;
    }

    @Override
    public String name() {
        return Fallback.FREEDESKTOP;
    }

    @Override
    public Optional<IconData> icon(IconRole role, IconRequest request) {
        return first(namesOf(role, request.size()), request, FreedesktopSet::artwork);
    }

    /** Returns the names under which icon themes keep a role, the best for this size first. */
    static List<String> namesOf(IconRole role, int size) {
        boolean inColour = PICTURES.contains(role) && size >= MIN_PICTURE_SIZE;
        List<String> names = new ArrayList<>();
        for (String name : RoleNames.of(role).freedesktop()) {
            names.addAll(bothForms(inColour ? name : SymbolicName.of(name)));
        }
        return names;
    }

    @Override
    public Optional<IconData> named(String name, IconRequest request) {
        return first(bothForms(name), request, FreedesktopSet::artwork);
    }

    /** Asks for the names as GIO does: all of them in full colour, and then all as symbolic. */
    Optional<IconData> firstNamed(List<String> names, IconRequest request) {
        List<String> forms = new ArrayList<>(names);
        names.forEach(name -> forms.add(SymbolicName.of(name)));
        return first(forms, request, FreedesktopSet::artwork);
    }

    @Override
    public Optional<AnimatedIcon> loadingIndicator(IconRequest request) {
        return first(
                bothForms("process-working"),
                request,
                file -> SpriteSheet.animate(file.load(), file.uri().toString()));
    }

    private static IconData artwork(IconFile file) {
        return ArtworkValidator.checked(file.load());
    }

    private static List<String> bothForms(String name) {
        String regular = SymbolicName.regular(name);
        return List.of(name, name.equals(regular) ? SymbolicName.of(name) : regular);
    }

    /** As in GTK 3, Adwaita stands in for a theme that is not installed. */
    private <T> Optional<T> first(List<String> names, IconRequest request, Function<IconFile, T> reader) {
        IconTheme theme = themes.apply(request);
        Optional<T> found = first(theme, names, request, reader);
        return found.isPresent() || isInstalled(theme)
                ? found
                : first(IconTheme.named("Adwaita"), names, request, reader);
    }

    private static boolean isInstalled(IconTheme theme) {
        return theme.searchPath().stream()
                .anyMatch(folder -> new File(folder.toString(), theme.name() + "/index.theme").exists());
    }

    /** Looks for all the names at once, so that a theme's own icon beats one that it inherits. */
    private static <T> Optional<T> first(
            IconTheme theme, List<String> names, IconRequest request, Function<IconFile, T> reader) {
        List<String> left = new ArrayList<>(names);
        while (!left.isEmpty()) {
            IconQuery query = IconQuery.of(left.get(0), request.size())
                    .withScale(request.scale())
                    .withFallbacks(left.subList(1, left.size()));
            IconFile file = theme.find(query).orElse(null);
            if (file == null) {
                break;
            }
            try {
                return Optional.of(reader.apply(file));
            } catch (RuntimeException e) {
                Failures.report(file + " is passed over", e);
                if (!left.remove(file.name())) {
                    left.remove(0);
                }
            }
        }
        return Optional.empty();
    }
}
