/** The annotations that declare a simulation's inputs. */
module dev.powerconf.annotation {
    exports dev.powerconf.annotation;
}
