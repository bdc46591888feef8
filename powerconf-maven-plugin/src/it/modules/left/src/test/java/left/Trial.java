package left;

import dev.powerconf.annotation.ConfigNode;

@ConfigNode(verify = "trial.yml")
public record Trial(lib.Material material) {}
