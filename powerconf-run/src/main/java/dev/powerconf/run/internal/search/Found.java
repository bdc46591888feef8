package dev.powerconf.run.internal.search;

import dev.powerconf.Instance;
import dev.powerconf.Problem;
import dev.powerconf.run.internal.algorithms.Algorithm;
import dev.powerconf.run.internal.algorithms.Conclusion;
import dev.powerconf.run.internal.algorithms.Point;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.units.Measure;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A search that has ended.
 *
 * @param instances at the answer; as the file has them where there is none
 */
public record Found(Question question, Algorithm.Result result, List<Instance> instances) {
    private static final int MOST_TOLD = 20;

    static Found of(Question question, Algorithm.Result result) {
        Point answer = result.conclusion().answer();
        return new Found(question, result, answer == null ? question.instances() : question.at(answer.values()));
    }

    public Conclusion.Status status() {
        return result.conclusion().status();
    }

    /** Null where it has no answer. */
    public @Nullable Point point() {
        return result.conclusion().answer();
    }

    /** That of a varied value, by its position; null where there is no answer. */
    public @Nullable Measure value(int varied) {
        Point point = point();
        return point == null ? null : question.varied().get(varied).measure(point.values()[varied]);
    }

    private double covariance(int a, int b) {
        double[][] covariance = result.conclusion().covariance();
        return covariance.length == 0 ? Double.NaN : covariance[a][b];
    }

    /** Null where it has none. */
    public @Nullable Measure standardError(int varied) {
        double error = Math.sqrt(covariance(varied, varied));
        return Double.isFinite(error) ? question.varied().get(varied).difference(error) : null;
    }

    /** NaN where one of them has no standard error, or the fit is exact. */
    public double correlation(int a, int b) {
        double rho = covariance(a, b) / Math.sqrt(covariance(a, a)) / Math.sqrt(covariance(b, b));
        return a == b && Double.isFinite(rho) ? 1 : Math.max(-1, Math.min(1, rho));
    }

    /** What there is to say beyond the status; else empty. */
    public String message() {
        Conclusion conclusion = result.conclusion();
        Point trouble = conclusion.point();
        return trouble == null || conclusion.answer() != null
                ? conclusion.message()
                : "at " + question.describe(trouble.values()) + ", " + conclusion.message();
    }

    /** Empty where it is the only search. */
    public String label() {
        Instance first = question.instances().get(0);
        return question.instances().size() > 1
                        || (first.index() == 0 && first.parameters().isEmpty())
                ? ""
                : first + ": ";
    }

    /** Warns of each search that has something to say. */
    public static void tell(List<Found> all, Consumer<Problem> notices) {
        List<Found> notable =
                all.stream().filter(each -> !each.message().isEmpty()).toList();
        notable.stream()
                .limit(MOST_TOLD)
                .forEach(each -> notices.accept(Nodes.warning(each.label() + each.status() + ": " + each.message())));
        if (notable.size() > MOST_TOLD) {
            notices.accept(Nodes.warning("and " + (notable.size() - MOST_TOLD) + " more searches; see their status"));
        }
    }
}
