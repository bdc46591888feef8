/** Writes instances as files for other programs. Start at {@link dev.powerconf.export.Output}. */
@SuppressWarnings("module") // The module that shares internals is built after this one.
module dev.powerconf.export {
    requires transitive dev.powerconf;
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.dataformat.toml;
    requires com.samskivert.jmustache;
    requires java.compiler;

    exports dev.powerconf.export;
    exports dev.powerconf.export.internal to
            dev.powerconf.run;
    exports dev.powerconf.export.internal.templates to
            dev.powerconf.run;
}
