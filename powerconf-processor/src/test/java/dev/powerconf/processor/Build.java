package dev.powerconf.processor;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/** Compiles a source with the processor, as strictly as a user might. */
final class Build {
    /** On the first line, so that the line numbers of a source are its own. */
    static final String HEADER =
            "package app; import dev.powerconf.annotation.*; import java.util.*; import javax.measure.Quantity; import javax.measure.quantity.*; ";

    private Build() {}

    static JavaFileObject source(String body) {
        return JavaFileObjects.forSourceString("app.Model", HEADER + body);
    }

    static Compilation of(JavaFileObject source, String... options) {
        return compiler(options).compile(source);
    }

    static Compiler compiler(String... options) {
        return Compiler.javac()
                .withProcessors(new ConfigNodeProcessor())
                .withOptions(Stream.concat(Stream.of("-Xlint:all,-path", "-Werror"), Stream.of(options))
                        .toList());
    }
}
