/** Runs a tool for each instance, and reports the results. */
module dev.powerconf.run {
    requires transitive dev.powerconf;
}
