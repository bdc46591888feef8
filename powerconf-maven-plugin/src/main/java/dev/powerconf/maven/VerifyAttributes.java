package dev.powerconf.maven;

import dev.powerconf.annotation.ConfigNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Reads {@code @ConfigNode(verify = ...)} from class files, since reflection does not see that annotation. */
final class VerifyAttributes extends ClassVisitor {
    private static final String CONFIG_NODE = Type.getDescriptor(ConfigNode.class);
    private static final int MAJOR_VERSION_OFFSET = 6;

    private String file = "";

    private VerifyAttributes() {
        super(Opcodes.ASM9);
    }

    /** The file of each type that names one, by the type's binary name. */
    static Map<String, String> below(Path classes) throws IOException {
        Map<String, String> files = new TreeMap<>();
        if (!Files.isDirectory(classes)) {
            return files;
        }
        try (Stream<Path> all = Files.walk(classes)) {
            for (Path path : all.filter(each -> each.toString().endsWith(".class") && Files.isRegularFile(each))
                    .toList()) {
                byte[] bytes = Files.readAllBytes(path);
                if (new String(bytes, StandardCharsets.ISO_8859_1).contains(CONFIG_NODE)) {
                    // ASM refuses classes newer than itself, though annotations are stored as they always were.
                    ByteBuffer.wrap(bytes).putShort(MAJOR_VERSION_OFFSET, (short) Opcodes.V17);
                    ClassReader reader = new ClassReader(bytes);
                    VerifyAttributes attributes = new VerifyAttributes();
                    reader.accept(attributes, ClassReader.SKIP_CODE);
                    if (!attributes.file.isEmpty()) {
                        files.put(reader.getClassName().replace('/', '.'), attributes.file);
                    }
                }
            }
        }
        return files;
    }

    @Override
    public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
        return !descriptor.equals(CONFIG_NODE)
                ? null
                : new AnnotationVisitor(Opcodes.ASM9) {
                    @Override
                    public void visit(String name, Object value) {
                        file = name.equals("verify") ? (String) value : file;
                    }
                };
    }
}
