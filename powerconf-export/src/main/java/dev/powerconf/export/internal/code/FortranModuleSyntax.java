package dev.powerconf.export.internal.code;

import dev.powerconf.export.internal.formats.FormatOptions;
import dev.powerconf.export.internal.formats.Syntax;
import dev.powerconf.export.internal.nodes.ExportedNode;
import dev.powerconf.export.internal.nodes.Scalars;
import dev.powerconf.internal.numbers.Digits;
import dev.powerconf.internal.problems.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A free-form Fortran module of parameters, where {@code m(i, j)} is row i and column j of the config. */
public final class FortranModuleSyntax implements Syntax {
    private static final ReservedWords RESERVED = new ReservedWords("fortran");

    /** Leaves room for a mark within the 132 columns that a compiler reads. */
    private static final int WIDTH = 120;

    private static final int LONGEST_PIECE = 50;

    @Override
    public String write(ExportedNode root, FormatOptions options) {
        String module = FortranNames.unitName(options);
        if (!RESERVED.objection(module.toLowerCase(Locale.ROOT)).isEmpty()) {
            throw new Fault("the module uses the name " + module + " itself; choose another").toException();
        }
        return "! Written by powerconf. Edit the config, not this file.\nmodule " + module + "\n"
                + "  use, intrinsic :: iso_fortran_env, only: int32, int64, real64\n"
                + "  implicit none\n"
                + "  private :: int32, int64, real64\n\n"
                + FortranNames.namingIn(module, RESERVED::objection)
                        .declare(root, options, FortranModuleSyntax::declare)
                + "end module " + module + "\n";
    }

    private static String declare(Constant constant) {
        FortranNames.checkArray(constant);
        String type = type(constant);
        String shape = constant.shape().stream().map(String::valueOf).collect(Collectors.joining(", "));
        int rank = constant.shape().size();
        List<String> words = new ArrayList<>(
                List.of(type + ", parameter ::", constant.name() + (rank == 0 ? "" : "(" + shape + ")"), "="));
        if (rank > 0) {
            words.add((rank > 1 ? "reshape([" : "[") + (constant.type() == Constant.Type.TEXT ? type + " ::" : ""));
        }
        List<ExportedNode> values = constant.columnMajor();
        for (int i = 0; i < values.size(); i++) {
            words.addAll(literal(values.get(i), constant.type(), type.contains("int64")));
            words.set(
                    words.size() - 1,
                    words.get(words.size() - 1) + (i + 1 < values.size() ? "," : rank > 0 ? "]" : ""));
        }
        if (rank > 1) {
            words.set(words.size() - 1, words.get(words.size() - 1) + ",");
            words.add("[" + shape + "])");
        }
        return wrap(words) + constant.comment("!") + "\n";
    }

    private static String type(Constant constant) {
        return switch (constant.type()) {
            case BOOLEAN -> "logical";
            case INTEGER -> constant.fitsInt("Fortran") ? "integer(int32)" : "integer(int64)";
            case FLOAT -> "real(real64)";
            case TEXT ->
                "character(len="
                        + constant.values().stream()
                                .mapToInt(
                                        value -> Scalars.bytes(value.toString()).length())
                                .max()
                                .orElse(0)
                        + ")";
        };
    }

    /** The words of a literal, between which a line may break. */
    private static List<String> literal(ExportedNode value, Constant.Type type, boolean wide) {
        return switch (type) {
            case BOOLEAN -> List.of("." + value.tree().getBoolean(".") + ".");
            case INTEGER -> List.of(wide ? wideInteger(Scalars.toLong(value, "Fortran")) : value.toString());
            case FLOAT -> List.of(real(Scalars.toDouble(value)));
            case TEXT -> pieces(Scalars.bytes(Scalars.text(value)));
        };
    }

    private static String wideInteger(long value) {
        return value == Long.MIN_VALUE ? "(-" + Long.MAX_VALUE + "_int64 - 1_int64)" : value + "_int64";
    }

    /** Fortran has no literal for an infinity, and a compiler may flush a subnormal one to zero. */
    private static String real(double value) {
        return Double.isFinite(value) && (value == 0 || Math.abs(value) >= Double.MIN_NORMAL)
                ? Digits.print(value) + "_real64"
                : "transfer(" + wideInteger(Double.doubleToLongBits(value)) + ", 1.0_real64)";
    }

    /** A backslash is spelt as its code too, because some compilers read it as an escape. */
    private static List<String> pieces(String bytes) {
        List<String> words = new ArrayList<>();
        int at = 0;
        do {
            int end = at;
            while (end < bytes.length() && end - at < LONGEST_PIECE && isPlain(bytes.charAt(end))) {
                end++;
            }
            boolean coded = end == at && at < bytes.length();
            words.add((words.isEmpty() ? "" : "// ")
                    + (coded
                            ? "char(" + (int) bytes.charAt(at) + ")"
                            : "'" + bytes.substring(at, end).replace("'", "''") + "'"));
            at = coded ? at + 1 : end;
        } while (at < bytes.length());
        return words;
    }

    private static boolean isPlain(char c) {
        return c >= ' ' && c <= '~' && c != '\\';
    }

    private static String wrap(List<String> words) {
        StringBuilder text = new StringBuilder(" ");
        int lineStart = 0;
        for (String word : words) {
            if (text.length() - lineStart + word.length() >= WIDTH) {
                lineStart = text.append(" &\n").length();
                text.append("   ");
            }
            text.append(text.charAt(text.length() - 1) == '[' ? "" : " ").append(word);
        }
        return text.toString();
    }
}
