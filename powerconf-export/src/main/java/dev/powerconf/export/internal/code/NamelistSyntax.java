package dev.powerconf.export.internal.code;

import dev.powerconf.ConfigTree;
import dev.powerconf.export.internal.formats.FormatOptions;
import dev.powerconf.export.internal.formats.Syntax;
import dev.powerconf.export.internal.nodes.ExportedNode;
import dev.powerconf.export.internal.problems.Refusals;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Fortran namelist file: one group, or one for each section. */
public final class NamelistSyntax implements Syntax {
    /** Older files close a group with {@code &end}, and readers still take it so. */
    private static final Naming GROUP_NAMING = FortranNames.naming(name -> name.equals("end") ? "is reserved" : "");

    @Override
    public String write(ExportedNode root, FormatOptions options) {
        Map<String, ExportedNode> groups =
                options.has(FormatOptions.Flag.GROUPS) && root.tree().kind() == ConfigTree.Kind.MAPPING
                        ? sections(root, options)
                        : Map.of(FortranNames.unitName(options), root);
        Refusals refusals = new Refusals();
        StringBuilder text = new StringBuilder();
        groups.forEach((name, node) -> refusals.attempt(() -> text.append(group(name, node, options))));
        if (groups.size() > 1) {
            Pattern start = Pattern.compile("(?i)[&$](" + String.join("|", groups.keySet()) + ")[\\s,/;!]");
            refusals.attempt(() -> refuseGroupInText(root, start));
        }
        refusals.throwIfAny();
        return text.toString();
    }

    /** What is in no section comes first, in the group that a file without sections has. */
    private static Map<String, ExportedNode> sections(ExportedNode root, FormatOptions options) {
        Map<String, ExportedNode> groups = new LinkedHashMap<>();
        Map<String, ConfigTree> taken = new HashMap<>();
        List<ExportedNode> loose =
                root.children().stream().filter(child -> !isSection(child)).toList();
        String common = FortranNames.unitName(options);
        boolean hasCommon = !loose.isEmpty() || root.children().isEmpty();
        if (hasCommon) {
            groups.put(common, root.mappingOf(loose));
        }
        for (ExportedNode child : root.children()) {
            if (isSection(child)) {
                String name = GROUP_NAMING.claim(child.tree().name(), child.tree(), options, taken);
                if (hasCommon && name.equalsIgnoreCase(common)) {
                    throw child.refusal("the values outside any section go to the group " + common
                            + " too; give theirs another name with --name");
                }
                groups.put(name, child);
            }
        }
        return groups;
    }

    private static boolean isSection(ExportedNode node) {
        return node.tree().kind() == ConfigTree.Kind.MAPPING;
    }

    private static String group(String name, ExportedNode node, FormatOptions options) {
        Naming naming = FortranNames.namingIn(name, variable -> "");
        String assignments = options.has(FormatOptions.Flag.DERIVED_TYPES)
                ? DerivedTypes.assign(node, naming, options)
                : naming.declare(node, options, constant -> NamelistAssignment.write(constant, List.of()));
        return "&" + name + "\n" + assignments + "/\n";
    }

    /** While gfortran seeks a group it ignores quotes, and would read the rest of such a text as the group's values. */
    private static void refuseGroupInText(ExportedNode node, Pattern start) {
        if (node.kind() == ConfigTree.Kind.TEXT) {
            Matcher found = start.matcher(node.toString());
            if (found.find()) {
                throw node.refusal("Fortran may take this text for the start of the group " + found.group(1)
                        + "; put a space after its " + found.group().charAt(0));
            }
        }
        node.children().forEach(child -> refuseGroupInText(child, start));
    }
}
