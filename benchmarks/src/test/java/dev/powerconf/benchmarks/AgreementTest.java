package dev.powerconf.benchmarks;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class AgreementTest {
    @Test
    void everyContenderGivesTheSameRecords() {
        assertThatCode(() -> Agreement.check(101)).doesNotThrowAnyException();
        assertThatCode(new UnitsBenchmark()::requireAgreement).doesNotThrowAnyException();
    }

    @Test
    void aDifferentRecordIsNoticed() {
        assertThatThrownBy(() -> Agreement.require("a peer", ByHand.instance(0), ByHand.instance(1)))
                .hasMessageStartingWith("a peer gave");
    }
}
