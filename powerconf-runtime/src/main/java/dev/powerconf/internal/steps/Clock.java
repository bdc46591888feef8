package dev.powerconf.internal.steps;

/** Counts how often an axis, or one that varies more slowly, has moved. A result is valid until its clock ticks. */
public final class Clock {
    private final int speed;
    private long time;

    public Clock(int speed) {
        this.speed = speed;
    }

    int speed() {
        return speed;
    }

    public long time() {
        return time;
    }

    public void tick() {
        time++;
    }

    /** The one of the two that ticks whenever either does. */
    public Clock orFaster(Clock other) {
        return other.speed > speed ? other : this;
    }
}
