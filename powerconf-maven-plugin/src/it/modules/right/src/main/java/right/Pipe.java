package right;

import dev.powerconf.annotation.ConfigNode;

@ConfigNode(verify = "pipe.yml")
public record Pipe(lib.Material material) {}
