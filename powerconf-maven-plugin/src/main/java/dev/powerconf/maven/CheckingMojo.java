package dev.powerconf.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What both goals do, each with its own classes. It holds no state beyond one execution. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public abstract class CheckingMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    /** Further files, each entry with a {@code <type>} and a {@code <glob>}. */
    @Parameter
    private List<Config> configs = new ArrayList<>();

    /** Whether a warning fails the build. */
    @Parameter(property = "powerconf.strict", defaultValue = "false")
    private boolean strict;

    /** The most instances of one file to bind. */
    @Parameter(property = "powerconf.verifyCap", defaultValue = "1000000")
    private long verifyCap;

    /** A folder to look for {@code verify} files in, before the resources. */
    @Parameter(property = "powerconf.configDir")
    private @Nullable File configDir;

    /** Whether to check nothing. */
    @Parameter(property = "powerconf.skip", defaultValue = "false")
    private boolean skip;

    CheckingMojo() {}

    abstract Path classes();

    abstract List<String> classPath() throws DependencyResolutionRequiredException;

    /** In the order in which the class path holds their copies. */
    abstract List<Resource> resources();

    boolean isSkipped() {
        return skip;
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (isSkipped()) {
            getLog().info("Config files are not checked");
            return;
        }
        if (verifyCap <= 0) {
            throw new MojoFailureException("verifyCap must be a positive number, got " + verifyCap);
        }
        ClassLoader mavens = Thread.currentThread().getContextClassLoader();
        try (ProjectClasses loader = new ProjectClasses(classPath())) {
            Thread.currentThread().setContextClassLoader(loader);
            Checker checker = new Checker(strict, verifyCap, getLog());
            List<ConfigFile> files = new ArrayList<>(declaredFiles(loader));
            for (Config config : configs) {
                files.addAll(matchingFiles(config, loader));
            }
            if (files.isEmpty()) {
                getLog().info("No type has a verify file, and there are no <configs>");
            }
            int failed = 0;
            for (ConfigFile file : files) {
                failed += checker.passes(file) ? 0 : 1;
            }
            if (failed > 0) {
                throw new MojoFailureException(failed + " of " + files.size()
                        + " config files failed the check; the problems are listed above");
            }
        } catch (IOException | UncheckedIOException | DependencyResolutionRequiredException e) {
            throw new MojoExecutionException("cannot read the project's files: " + e.getMessage(), e);
        } finally {
            Thread.currentThread().setContextClassLoader(mavens);
        }
    }

    private List<ConfigFile> declaredFiles(ProjectClasses loader) throws IOException, MojoFailureException {
        Originals originals = new Originals(project.getBasedir().toPath(), resources());
        List<ConfigFile> files = new ArrayList<>();
        for (Map.Entry<String, String> declared :
                VerifyAttributes.below(classes()).entrySet()) {
            Class<?> type = loader.type(declared.getKey());
            String name = declared.getValue();
            Path inFolder = configDir == null ? null : configDir.toPath().resolve(name.replaceFirst("^/", ""));
            files.add(
                    inFolder != null && Files.isRegularFile(inFolder)
                            ? new ConfigFile.OnDisk(type, inFolder)
                            : ConfigFile.OnClassPath.find(type, name, originals));
        }
        return files;
    }

    private List<ConfigFile> matchingFiles(Config config, ProjectClasses loader)
            throws IOException, MojoFailureException {
        if (config.type == null || config.glob == null) {
            throw new MojoFailureException("each <config> needs a <type> and a <glob>, as in"
                    + " <config><type>demo.Rod</type><glob>studies/**/*.yml</glob></config>");
        }
        Class<?> type = loader.type(config.type);
        return Globs.files(project.getBasedir().toPath(), config.glob).stream()
                .<ConfigFile>map(file -> new ConfigFile.OnDisk(type, file))
                .toList();
    }
}
