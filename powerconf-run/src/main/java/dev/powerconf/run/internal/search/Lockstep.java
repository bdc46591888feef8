package dev.powerconf.run.internal.search;

import dev.powerconf.export.Progress;
import dev.powerconf.run.internal.algorithms.Algorithm;
import dev.powerconf.run.internal.algorithms.Conclusion;
import dev.powerconf.run.internal.algorithms.GoalValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;

/**
 * Lets searches advance together, so that their next points are one batch. Hipparchus calls for one point after
 * another, so each search waits on a thread of its own. The caller's thread does all else.
 */
final class Lockstep {
    /** More would gain little, and a login node limits a user's threads. */
    private static final int MOST_AT_ONCE = 500;

    private sealed interface Message {}

    private record Waiting(int search, GoalModel.Request request, CompletableFuture<List<GoalValue>> reply)
            implements Message {}

    private record Ended(int search, Algorithm.Result result) implements Message {}

    private record Crashed(Throwable cause) implements Message {}

    private final List<Question> questions;
    private final GoalModel model;
    private final Progress progress;
    private final BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
    private final Map<Integer, Algorithm.Result> results = new HashMap<>();
    /** Those that searches are waiting for. */
    private final Map<Integer, CompletableFuture<List<GoalValue>>> replies = new ConcurrentHashMap<>();

    private volatile boolean isOver;

    private Lockstep(List<Question> questions, GoalModel model, Progress progress) {
        this.questions = questions;
        this.model = model;
        this.progress = progress;
    }

    /** After an interrupt, those that have not ended count as failed, and the thread stays interrupted. */
    static List<Found> run(List<Question> questions, GoalModel model, Progress progress) {
        Lockstep lockstep = new Lockstep(questions, model, progress);
        progress.update(0, questions.size());
        try {
            if (questions.size() > 1 && model.gainsFromBatches()) {
                lockstep.together();
            } else {
                lockstep.inTurn();
            }
        } catch (GoalModel.Interrupted | InterruptedException stop) {
            Thread.currentThread().interrupt();
        } finally {
            lockstep.isOver = true;
            lockstep.replies.values().forEach(reply -> reply.cancel(false));
        }
        Algorithm.Result cutOff = new Algorithm.Result(
                new Conclusion(Conclusion.Status.FAILED, null, "the search was interrupted"), 0, "");
        return IntStream.range(0, questions.size())
                .mapToObj(search -> Found.of(questions.get(search), lockstep.results.getOrDefault(search, cutOff)))
                .toList();
    }

    private void end(int search, Algorithm.Result result) {
        results.put(search, result);
        progress.update(results.size(), questions.size());
    }

    private void inTurn() {
        for (Question question : questions) {
            end(
                    results.size(),
                    question.algorithm()
                            .run(points -> model.answer(List.of(new GoalModel.Request(question, points)))
                                    .get(0)));
        }
    }

    private void together() throws InterruptedException {
        List<Waiting> waiting = new ArrayList<>();
        int started = 0;
        // The very first point goes alone, so that a goal with a wrong unit costs one run.
        int most = 1;
        while (results.size() < questions.size()) {
            while (started < questions.size() && started - results.size() < most) {
                start(started++);
            }
            if (waiting.size() == started - results.size()) {
                reply(waiting);
                waiting.clear();
                most = MOST_AT_ONCE;
                continue;
            }
            Message message = messages.take();
            if (message instanceof Waiting search) {
                waiting.add(search);
            } else if (message instanceof Ended ended) {
                end(ended.search, ended.result);
            } else {
                throw new IllegalStateException(((Crashed) message).cause);
            }
        }
    }

    private void reply(List<Waiting> waiting) {
        waiting.sort(Comparator.comparingInt(Waiting::search));
        List<List<GoalValue>> readings =
                model.answer(waiting.stream().map(Waiting::request).toList());
        for (int i = 0; i < waiting.size(); i++) {
            waiting.get(i).reply.complete(readings.get(i));
        }
    }

    private void start(int search) {
        Algorithm algorithm = questions.get(search).algorithm();
        Thread thread = new Thread(
                () -> messages.add(new Ended(search, algorithm.run(points -> ask(search, points)))),
                "powerconf-search");
        thread.setUncaughtExceptionHandler((same, cause) -> messages.add(new Crashed(cause)));
        thread.setDaemon(true);
        thread.start();
    }

    private List<GoalValue> ask(int search, List<double[]> points) {
        CompletableFuture<List<GoalValue>> reply = new CompletableFuture<>();
        replies.put(search, reply);
        if (isOver) {
            reply.cancel(false);
        }
        messages.add(new Waiting(search, new GoalModel.Request(questions.get(search), points), reply));
        List<GoalValue> readings = reply.join();
        replies.remove(search);
        return readings;
    }
}
