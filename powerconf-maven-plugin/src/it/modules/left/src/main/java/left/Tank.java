package left;

import dev.powerconf.annotation.ConfigNode;

@ConfigNode(verify = "tank.yml")
public record Tank(lib.Material material) {}
