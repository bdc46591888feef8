package dev.powerconf.benchmarks;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.pkl.config.java.ConfigEvaluator;
import org.pkl.config.java.JavaType;
import org.pkl.core.ModuleSource;

/** The other libraries at work on a part of the workload. */
final class Peers implements AutoCloseable {
    /** How many instances a peer gives in one call. */
    static final int BATCH = 10_000;

    private final ObjectMapper mapper = new ObjectMapper();
    private final ConfigEvaluator pkl = ConfigEvaluator.preconfigured();

    /** A tree whose expressions are evaluated and whose units are converted already, so Jackson only binds. */
    JsonNode readyTree(int index) {
        return mapper.valueToTree(ByHand.instance(index));
    }

    Workload jackson(JsonNode tree) throws JsonProcessingException {
        return mapper.treeToValue(tree, Workload.class);
    }

    List<Workload> pkl(int first, int count) {
        return pkl.evaluate(
                        ModuleSource.text("amends \"modulepath:/laser.pkl\"\nfirst = " + first + "\ncount = " + count))
                .get("instances")
                .as(JavaType.<Workload>listOf(Workload.class));
    }

    @Override
    public void close() {
        pkl.close();
    }
}
