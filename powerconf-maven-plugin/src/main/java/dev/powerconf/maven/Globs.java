package dev.powerconf.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;

/** Finds files by a glob in which, as elsewhere in Maven, two stars also stand for no folder at all. */
final class Globs {
    private Globs() {}

    /** Returns at least one file, in the order of their names. */
    static List<Path> files(Path project, String glob) throws IOException, MojoFailureException {
        String pattern = File.separatorChar == '\\' ? glob.replace('\\', '/') : glob;
        int fixed = pattern.lastIndexOf('/', pattern.split("[*?\\[{]", -1)[0].length()) + 1;
        Path folder = project.resolve(pattern.substring(0, fixed)).normalize();
        List<Path> files = List.of();
        if (Files.isDirectory(folder)) {
            PathMatcher matcher = matcher(pattern.substring(fixed), glob);
            int depth = pattern.contains("**")
                    ? Integer.MAX_VALUE
                    : pattern.substring(fixed).split("/", -1).length;
            try (Stream<Path> all = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
                files = all.filter(file -> !Files.isDirectory(file) && matcher.matches(folder.relativize(file)))
                        .sorted()
                        .toList();
            }
        }
        if (files.isEmpty()) {
            throw new MojoFailureException("no file matches " + glob + " from " + project);
        }
        return files;
    }

    private static PathMatcher matcher(String pattern, String glob) throws MojoFailureException {
        try {
            return FileSystems.getDefault().getPathMatcher("glob:" + pattern.replace("**/", "{**/,}"));
        } catch (PatternSyntaxException e) {
            throw new MojoFailureException(glob + " is not a glob: " + e.getDescription(), e);
        }
    }
}
