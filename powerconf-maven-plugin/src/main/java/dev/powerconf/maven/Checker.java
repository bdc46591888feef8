package dev.powerconf.maven;

import dev.powerconf.ConfigException;
import dev.powerconf.Limit;
import dev.powerconf.Loader;
import dev.powerconf.Location;
import dev.powerconf.Powerconf;
import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;

/** Binds the instances of one file after another, and logs what it finds. */
record Checker(boolean strict, long cap, Log log) {
    boolean passes(ConfigFile file) {
        // A file that is tried as a resource and then by its path would give each warning twice.
        Set<Problem> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
        List<String> errors = List.of();
        String extent = "";
        try {
            Loader loader = Powerconf.loader().forType(file.type()).onWarning(warnings::add);
            extent = check(file, strict ? loader.strict() : loader);
        } catch (ConfigException e) {
            errors = e.problems().stream().map(problem -> report(problem, file)).toList();
        } catch (RuntimeException | LinkageError | AssertionError e) {
            log.debug(e);
            errors = List.of(file.name() + ": error: binding " + file.type().getName() + " threw " + e + thrower(e)
                    + (e instanceof LinkageError
                            ? "; do the plugin, the processor and the runtime have one version?"
                            : "; only an IllegalArgumentException from a constructor gets its line in the file"));
        }
        warnings.forEach(warning -> log.warn(report(warning, file)));
        errors.forEach(log::error);
        if (errors.isEmpty()) {
            log.info(file.name() + " fits " + file.type().getSimpleName() + ": " + extent);
        }
        return errors.isEmpty();
    }

    /** Returns how much it checked. */
    private String check(ConfigFile file, Loader loader) {
        Sweep sweep = file.load(loader.limit(Limit.INSTANCES, Math.max(cap, Limit.INSTANCES.defaultValue())));
        if (sweep.size() <= cap) {
            sweep.check(file.type());
            return sweep.size() + (sweep.size() == 1 ? " instance" : " instances");
        }
        // A stride that shared a factor with the length of an axis would never meet some of its values.
        long stride =
                BigInteger.valueOf((sweep.size() - 1) / cap).nextProbablePrime().longValue();
        while (sweep.size() % stride == 0) {
            stride = BigInteger.valueOf(stride).nextProbablePrime().longValue();
        }
        Sweep sample = sweep.shard(0, stride);
        sample.check(file.type());
        String extent = sample.size() + " of " + sweep.size() + " instances";
        log.warn(file.name() + ": only " + extent + " were checked, one in every " + stride
                + "; raise <verifyCap> from " + cap + " to check more");
        return extent;
    }

    private static String thrower(Throwable thrown) {
        return Stream.of(thrown.getStackTrace())
                .filter(frame -> frame.getModuleName() == null)
                .findFirst()
                .map(frame -> " at " + frame)
                .orElse("");
    }

    private static String report(Problem problem, ConfigFile file) {
        Location place = problem.location();
        String name = place.file().isEmpty() ? file.name() : file.shown(place.file());
        return new Problem(
                        problem.severity(),
                        new Location(name, place.line(), place.column()),
                        problem.path(),
                        problem.message(),
                        problem.details())
                .toString();
    }
}
