package dev.powerconf.export.internal.files;

import java.util.Locale;
import java.util.Set;

/** The extensions whose readers take no YAML, though no format is written for them. */
public final class ForeignExtensions {
    /** Those that may hold anything, such as txt, dat, in, cfg and conf, are left out on purpose. */
    private static final Set<String> EXTENSIONS =
            Set.of(("m mat py pyi ipynb jl r rdata lua tcl pl rb js mjs ts java kt"
                            + " scala cs go swift zig hs nb wl mo sql f for ftn f77 f18 fpp inc cu cuh cl inl ipp h++ zsh csh"
                            + " tcsh ksh fish bat cmd ps1 mk cmake env ini properties namelist xml html htm tsv xls xlsx"
                            + " tex gp gnuplot geo inp lmp mdp h5 hdf5 nc npy npz pkl parquet json5 jsonc jsonl ndjson")
                    .split(" ", -1));

    private ForeignExtensions() {}

    public static boolean includes(FileName name) {
        return EXTENSIONS.contains(name.suffix().replace(".", "").toLowerCase(Locale.ROOT));
    }
}
