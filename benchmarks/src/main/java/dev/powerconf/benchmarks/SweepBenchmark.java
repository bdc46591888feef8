package dev.powerconf.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The time for one instance. Each of our calls loads the file anew, so every cache starts empty. */
public class SweepBenchmark {
    /** The peers, with Jackson's trees ready. They are few enough to stay in the processor's cache. */
    @State(Scope.Benchmark)
    public static class Others {
        static final int TREES = 100;

        final Peers peers = new Peers();
        final List<JsonNode> trees = IntStream.range(0, TREES)
                .mapToObj(i -> peers.readyTree(i * 9973))
                .toList();
    }

    private static double consume(Stream<Workload> records) {
        return records.mapToDouble(record -> record.dose().photons()).sum();
    }

    @Benchmark
    @OperationsPerInvocation(Workload.INSTANCES)
    public double laser() {
        return consume(Workload.load("laser.yml").stream(Workload.class));
    }

    @Benchmark
    @OperationsPerInvocation(Workload.INSTANCES)
    public double laserOnTwoThreads() {
        return consume(Workload.load("laser.yml").stream(Workload.class).parallel());
    }

    @Benchmark
    @OperationsPerInvocation(Workload.INSTANCES)
    public double coupled() {
        return consume(Workload.load("coupled.yml").stream(Workload.class));
    }

    @Benchmark
    @OperationsPerInvocation(Workload.INSTANCES)
    public double coupledOnTwoThreads() {
        return consume(Workload.load("coupled.yml").stream(Workload.class).parallel());
    }

    @Benchmark
    @OperationsPerInvocation(Workload.INSTANCES)
    public void byHand(Blackhole sink) {
        for (int i = 0; i < Workload.INSTANCES; i++) {
            sink.consume(ByHand.instance(i));
        }
    }

    /** Shows what a second thread is worth on this machine, to a stream that shares nothing and loads nothing. */
    @Benchmark
    @OperationsPerInvocation(Workload.INSTANCES)
    public void byHandOnTwoThreads(Blackhole sink) {
        IntStream.range(0, Workload.INSTANCES).parallel().forEach(i -> sink.consume(ByHand.instance(i)));
    }

    @Benchmark
    @OperationsPerInvocation(DrawnByHand.INSTANCES)
    public double sampled() {
        return consume(Workload.load("sampled.yml").stream(Workload.class));
    }

    @Benchmark
    @OperationsPerInvocation(DrawnByHand.INSTANCES)
    public double sampledOnTwoThreads() {
        return consume(Workload.load("sampled.yml").stream(Workload.class).parallel());
    }

    @Benchmark
    @OperationsPerInvocation(DrawnByHand.INSTANCES)
    public void drawnByHand(Blackhole sink) {
        DrawnByHand drawn = new DrawnByHand();
        for (int i = 0; i < DrawnByHand.INSTANCES; i++) {
            sink.consume(drawn.instance(i));
        }
    }

    @Benchmark
    @OperationsPerInvocation(Others.TREES)
    public void jackson(Others others, Blackhole sink) throws IOException {
        for (JsonNode tree : others.trees) {
            sink.consume(others.peers.jackson(tree));
        }
    }

    @Benchmark
    @OperationsPerInvocation(Peers.BATCH)
    public List<Workload> pkl(Others others) {
        return others.peers.pkl(0, Peers.BATCH);
    }
}
