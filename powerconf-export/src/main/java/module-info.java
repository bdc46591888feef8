/** Writes instances as files for other programs. */
module dev.powerconf.export {
    requires transitive dev.powerconf;
}
