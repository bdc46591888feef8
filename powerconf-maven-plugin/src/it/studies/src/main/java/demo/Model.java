package demo;

import dev.powerconf.annotation.ConfigNode;

public class Model {
    @ConfigNode
    record Rod(int cells) {
        Rod {
            if (cells % 2 != 0) {
                throw new IllegalArgumentException("the number of cells must be even");
            }
        }
    }
}
