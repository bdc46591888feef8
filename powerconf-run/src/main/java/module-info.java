/** Runs a tool for each instance, and reports the results. */
@SuppressWarnings("requires-automatic") // XChart and Batik name their modules in their manifests.
module dev.powerconf.run {
    requires transitive dev.powerconf;
    requires transitive dev.powerconf.export;
    requires com.fasterxml.jackson.core;
    requires java.desktop;
    requires org.apache.xmlgraphics.batik.svggen;
    requires org.knowm.xchart;

    exports dev.powerconf.run;
}
