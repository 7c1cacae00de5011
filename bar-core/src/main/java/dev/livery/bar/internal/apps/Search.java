package dev.livery.bar.internal.apps;

import java.io.File;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds programs by what was typed. Every word must fit, and among good fits the most used comes first. */
final class Search {
    private static final int MAX_TYPED = 256;
    /** Fewer letters stand inside too many names and keywords to say what is meant. */
    private static final int MIN_TELLING = 3;

    /** How a word fits, best first. */
    private enum Fit {
        WHOLE_NAME(0),
        START(1),
        WORD(1),
        INITIALS(1),
        PART(1),
        DESCRIPTION(1),
        SHORT_PART(2),
        SHORT_DESCRIPTION(2),
        SCATTERED(3),
        COMMENT(3),
        MISTYPED(4),
        NONE(5);

        /** Within one grade, use counts before the fit. */
        final int grade;

        Fit(int grade) {
            this.grade = grade;
        }
    }

    private record Candidate(
            Application app, String action, String name, Fuzzy letters, List<Fuzzy> descriptions, Fuzzy comment) {}

    private record Ranked(Match match, Fit fit, int length, String folded) {}

    private static final Comparator<Ranked> ORDER = Comparator.<Ranked>comparingInt(found -> found.fit().grade)
            .thenComparing(found -> !found.match().action().isEmpty())
            .thenComparingInt(found -> -found.match().uses())
            .thenComparing(Ranked::fit)
            .thenComparingInt(Ranked::length)
            .thenComparing(Ranked::folded)
            .thenComparing(found -> found.match().app().id());

    private final List<Candidate> candidates = new ArrayList<>();
    private final Map<String, Integer> uses;

    Search(List<Application> apps, Map<String, Integer> uses) {
        this.uses = uses;
        for (Application app : apps) {
            candidates.add(new Candidate(
                    app,
                    "",
                    app.name(),
                    new Fuzzy(app.name()),
                    descriptions(app),
                    new Fuzzy(app.translated("Comment"))));
            for (String action : app.list("Actions")) {
                String name = app.name() + ": " + app.actionName(action);
                candidates.add(new Candidate(app, action, name, new Fuzzy(name), List.of(), new Fuzzy("")));
            }
        }
    }

    /** With nothing typed it returns every program, and no actions. */
    List<Match> find(String text, boolean withActions) {
        String typed = Fuzzy.fold(text.substring(0, Math.min(text.length(), MAX_TYPED)))
                .strip();
        List<String> words = typed.isEmpty() ? List.of() : List.of(typed.split("\\s+", -1));
        List<Ranked> found = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (candidate.action().isEmpty() || (withActions && !words.isEmpty())) {
                found.add(rank(candidate, typed, words));
            }
        }
        boolean spelledRight = found.stream().anyMatch(one -> one.fit().compareTo(Fit.MISTYPED) < 0);
        return found.stream()
                .filter(one -> one.fit().compareTo(spelledRight ? Fit.MISTYPED : Fit.NONE) < 0)
                .sorted(ORDER)
                .map(Ranked::match)
                .toList();
    }

    private Ranked rank(Candidate candidate, String typed, List<String> words) {
        BitSet marks = new BitSet();
        Fit worst = Fit.START;
        for (int i = 0; i < words.size() && worst != Fit.NONE; i++) {
            Fit fit = fit(candidate, words.get(i), marks);
            worst = fit.compareTo(worst) > 0 ? fit : worst;
        }
        // Scattered letters are found in nearly any long name of an action.
        if (!candidate.action().isEmpty() && worst.grade > 1) {
            worst = Fit.NONE;
        }
        String name = candidate.name();
        int used = uses.getOrDefault(candidate.app().id(), 0);
        return new Ranked(
                new Match(candidate.app(), candidate.action(), name, used, marks),
                candidate.letters().is(typed) ? Fit.WHOLE_NAME : worst,
                words.isEmpty() ? 0 : name.length(),
                candidate.letters().folded());
    }

    private static Fit fit(Candidate candidate, String word, BitSet marks) {
        Fuzzy name = candidate.letters();
        boolean telling = word.length() >= MIN_TELLING;
        BitSet prefix = name.prefix(word);
        if (mark(prefix, marks)) {
            return prefix.get(0) ? Fit.START : Fit.WORD;
        }
        if (mark(name.initials(word), marks)) {
            return Fit.INITIALS;
        }
        if (mark(name.part(word), marks)) {
            return telling ? Fit.PART : Fit.SHORT_PART;
        }
        if (candidate.descriptions().stream()
                .anyMatch(text -> !text.prefix(word).isEmpty())) {
            return telling ? Fit.DESCRIPTION : Fit.SHORT_DESCRIPTION;
        }
        if (mark(name.scattered(word), marks)) {
            return Fit.SCATTERED;
        }
        if (telling && !candidate.comment().prefix(word).isEmpty()) {
            return Fit.COMMENT;
        }
        return mark(name.mistyped(word), marks) ? Fit.MISTYPED : Fit.NONE;
    }

    private static boolean mark(BitSet found, BitSet marks) {
        marks.or(found);
        return !found.isEmpty();
    }

    private static List<Fuzzy> descriptions(Application app) {
        // The command of a Flatpak or a Wine program says nothing about it.
        Stream<String> command = app.command("").stream()
                .limit(1)
                .map(program -> new File(program).getName())
                .filter(program -> !List.of("env", "sh", "bash", "flatpak").contains(program));
        return Stream.of(
                        Stream.of(app.translated("GenericName"), app.text("Name"), app.text("GenericName")),
                        app.list("Keywords").stream(),
                        command)
                .flatMap(texts -> texts)
                .map(Fuzzy::new)
                .toList();
    }
}
