package dev.powerconf.export.internal.templates;

/** A tag with a unit or a format. Its text is made when it is looked up, while a fault can still be given its line. */
record FormattedTag(String tag, String text) {}
