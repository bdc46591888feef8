package dev.powerconf.run.internal.report;

/** What stands above a column. The unit is as it was typed, and empty where there is none. */
public record Heading(String title, String unit) {
    public Heading(String title) {
        this(title, "");
    }

    @Override
    public String toString() {
        return unit.isEmpty() ? title : title + " [" + unit + "]";
    }
}
