package dev.powerconf.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class FigureTest {
    private static Figure of(double... times) {
        Figure figure = new Figure("ns");
        Arrays.stream(times).forEach(figure::add);
        return figure;
    }

    @Test
    void aRowHasMediansQuartilesAndTwoDigitsOfTheRatio() {
        assertThat(of(900, 10, 30, 20, 40).beside("Task", "Peer", of(100, 200, 400, 5000), false))
                .isEqualTo("| Task | 30 ns (20–40) | Peer: 300 ns (175–1,550) | 0.10× the time |");
        assertThat(DoubleStream.of(2, 0.246, 47.48, 126).mapToObj(Figure::twoDigits))
                .containsExactly("2.0", "0.25", "47", "130");
    }
}
