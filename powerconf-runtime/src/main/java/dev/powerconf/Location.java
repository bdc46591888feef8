package dev.powerconf;

import java.io.Serializable;

/**
 * A place in a file.
 *
 * @param file the file's name, as the caller gave it or relative to that
 * @param line the line, from 1; 0 where the place is the whole file
 * @param column the column, from 1; 0 where the place is the whole file
 */
public record Location(String file, int line, int column) implements Serializable {
    /** Returns {@code file:line:column}, or the file alone where there is no line. */
    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }
}
