package dev.powerconf.run.internal.fingerprint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/**
 * What one class file names. Names have slashes.
 *
 * @param classes also those in the string constants of a class that loads classes by name
 * @param resources the string constants of a class that opens resources; else none
 */
record ClassReferences(List<String> classes, List<String> resources, boolean loadsServices) {
    // The tags of the constant pool, from the JVM specification.
    private static final int CLASS = 7;
    private static final int STRING = 8;
    private static final int NAME_AND_TYPE = 12;

    private static final Pattern CLASS_NAME = Pattern.compile("[\\p{javaJavaIdentifierPart}.]{1,300}");
    private static final Pattern RESOURCE_NAME = Pattern.compile("[^\\p{Cntrl}:\\\\]{1,300}(?<![/.])");

    /** A file that is no class names nothing. */
    static ClassReferences of(byte[] file) {
        List<String> classes = new ArrayList<>();
        List<String> strings = new ArrayList<>();
        Set<String> members = new HashSet<>();
        try {
            // ASM refuses a version newer than itself, though only the constant pool is read here.
            byte[] bytes = file.clone();
            bytes[7] = (byte) Opcodes.V17;
            ClassReader pool = new ClassReader(bytes);
            char[] buffer = new char[pool.getMaxStringLength()];
            for (int i = 1; i < pool.getItemCount(); i++) {
                int at = pool.getItem(i);
                switch (at == 0 ? 0 : pool.readByte(at - 1)) {
                    case CLASS -> classes.add(pool.readUTF8(at, buffer).replaceFirst("^\\[+L(.*);$", "$1"));
                    case STRING -> strings.add(pool.readUTF8(at, buffer));
                    case NAME_AND_TYPE -> members.add(pool.readUTF8(at, buffer));
                    default -> {}
                }
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException noClass) {
            return new ClassReferences(List.of(), List.of(), false);
        }
        boolean loadsServices = classes.contains("java/util/ServiceLoader");
        classes.removeIf(name -> name.startsWith("java/") || name.startsWith("["));
        if (members.contains("forName") || members.contains("loadClass")) {
            strings.stream().filter(CLASS_NAME.asMatchPredicate()).forEach(name -> classes.add(name.replace('.', '/')));
        }
        boolean opensResources = members.contains("getResource") || members.contains("getResourceAsStream");
        return new ClassReferences(
                classes,
                opensResources
                        ? strings.stream()
                                .filter(RESOURCE_NAME.asMatchPredicate())
                                .toList()
                        : List.of(),
                loadsServices);
    }
}
