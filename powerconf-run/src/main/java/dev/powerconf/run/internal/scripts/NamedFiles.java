package dev.powerconf.run.internal.scripts;

import dev.powerconf.run.internal.tools.Command;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that the words of a command may name, as far as that shows without running it.
 *
 * @param replaced those after {@code >}
 * @param others any word that is no target of a redirection, whether there is such a file or not
 */
public record NamedFiles(Set<Path> replaced, Set<Path> others) {
    private static final Pattern PIECE = Pattern.compile("'([^']*)'|\"([^\"$`\\\\]*)\"|\\\\(.)|([^'\"\\\\$`*?\\[~]+)");
    private static final Pattern BACKTICKS = Pattern.compile("`([^`]++)`");
    private static final Set<String> REPLACING = Set.of(">", ">|", "&>");
    private static final int LONGEST_NAME = 1000;

    public static NamedFiles of(Command command) {
        Reading reading = new Reading(command.directory());
        if (command.isPosix()) {
            StringBuilder statement = new StringBuilder();
            for (Command.Step step : command.steps()) {
                if (step.directory() != null) {
                    reading.directory = step.directory();
                }
                statement.append(step.text()).append('\n');
                if (step == command.steps().get(command.steps().size() - 1)
                        || ShellSyntax.isComplete(statement.toString())) {
                    ShellSyntax.tokens(statement.toString()).forEach(reading::take);
                    statement.setLength(0);
                }
                if (step.directory() != null) {
                    reading.directory = command.directory();
                }
            }
        } else {
            // Any language may name a file between spaces, quotes or brackets.
            command.steps()
                    .forEach(step -> Stream.of(step.text().split("[\\s'\"(),;<>=]+", -1))
                            .forEach(word -> reading.add(word, reading.files.others)));
        }
        reading.files.others.removeAll(reading.written);
        return reading.files;
    }

    /** Without its quotes; null where the shell would expand it. */
    private static @Nullable String literal(String word) {
        StringBuilder text = new StringBuilder();
        Matcher piece = PIECE.matcher(word);
        for (int at = 0; at < word.length(); at = piece.end()) {
            if (!piece.region(at, word.length()).lookingAt()) {
                return null;
            }
            for (int group = 1; group <= piece.groupCount(); group++) {
                text.append(Objects.requireNonNullElse(piece.group(group), ""));
            }
        }
        return text.toString();
    }

    private static final class Reading {
        final NamedFiles files = new NamedFiles(new LinkedHashSet<>(), new LinkedHashSet<>());
        final Set<Path> written = new HashSet<>();
        final List<@Nullable Path> outsideSubshells = new ArrayList<>();

        /** Null after a {@code cd} to a place that only the shell knows. */
        @Nullable
        Path directory;

        String before = "";
        boolean inCondition;
        boolean isAfterOptionC;

        Reading(@Nullable Path directory) {
            this.directory = directory;
        }

        void take(ShellSyntax.Token token) {
            String text = token.text();
            inCondition = text.equals("[[") || (inCondition && !text.equals("]]"));
            if (text.equals("(")) {
                outsideSubshells.add(directory);
            } else if (text.equals(")") && !outsideSubshells.isEmpty()) {
                directory = outsideSubshells.remove(outsideSubshells.size() - 1);
            } else if (token.startsCommand() && text.equals("popd")) {
                directory = null;
            } else if (token.isWord()) {
                String word = literal(text);
                word(word);
                if (word == null) {
                    BACKTICKS.matcher(text).results().forEach(command -> nested(command.group(1)));
                } else if (isAfterOptionC) {
                    nested(word);
                }
            }
            isAfterOptionC = text.matches("-[a-z]*c");
            before = token.isWord() && !token.startsCommand() ? "" : text;
        }

        /**
         * A command within a word, as after {@code sh -c}. It may be another language's, so its {@code >} proves
         * little.
         */
        private void nested(String command) {
            Reading inner = new Reading(directory);
            ShellSyntax.tokens(command).forEach(inner::take);
            inner.files.others.removeAll(inner.written);
            files.others.addAll(inner.files.others);
        }

        private void word(@Nullable String word) {
            if (before.equals("cd") || before.equals("pushd")) {
                directory = word == null || word.startsWith("-") ? null : resolve(word);
            } else if (word != null && before.contains(">") && !inCondition) {
                add(word, written);
                add(word, REPLACING.contains(before) ? files.replaced : written);
            } else if (word != null) {
                add(word, files.others);
                add(word.substring(word.indexOf('=') + 1), files.others);
            }
        }

        void add(String word, Set<Path> to) {
            Path file = word.matches("/(dev|proc|sys)/.*") ? null : resolve(word);
            if (file != null) {
                to.add(file);
            }
        }

        private @Nullable Path resolve(String word) {
            try {
                if (word.isEmpty() || word.length() > LONGEST_NAME) {
                    return null;
                }
                return directory != null ? directory.resolve(word) : word.startsWith("/") ? Path.of(word) : null;
            } catch (InvalidPathException noName) {
                return null;
            }
        }
    }
}
