package org.ductile.cli.study;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.study.store.Shard;

/** Reads the value of {@code --shard}. */
final class ShardOption {
    static final String SLURM = "slurm";

    private static final String ARRAY = "SLURM_ARRAY_TASK_";

    private ShardOption() {}

    static Shard parse(String text, Map<String, String> environment) {
        if (text.equals(SLURM)) {
            return ofJobArray(environment);
        }
        Matcher fraction = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
        if (!fraction.matches()) {
            throw new BadInputException("--shard: '" + text + "' is no shard. Give I/N, as in 2/8, or slurm.");
        }
        return new Shard(Integer.parseInt(fraction.group(1)), Integer.parseInt(fraction.group(2)));
    }

    /** Slurm tells a task only the ends, step and size of its array, so only evenly spaced indices can be ranked. */
    private static Shard ofJobArray(Map<String, String> environment) {
        int id = number(environment, "ID");
        int min = number(environment, "MIN");
        int max = number(environment, "MAX");
        int count = number(environment, "COUNT");
        int step = environment.containsKey(ARRAY + "STEP") ? number(environment, "STEP") : 1;
        boolean even = step > 0 && max - min == (count - 1L) * step;
        if (!even || id < min || id > max || (id - min) % step != 0) {
            throw new BadInputException("--shard slurm: task " + id + " of an array of " + count + " from " + min
                    + " to " + max + " in steps of " + step + " cannot be mapped to a shard. Give sbatch one range,"
                    + " as in --array=1-8 or --array=0-14:2, or give --shard I/N.");
        }
        return new Shard((id - min) / step + 1, count);
    }

    private static int number(Map<String, String> environment, String name) {
        String value = environment.get(ARRAY + name);
        if (value == null || !value.matches("\\d{1,9}")) {
            throw new BadInputException("--shard slurm: " + ARRAY + name
                    + (value == null ? " is not set" : " is '" + value + "', not a whole number")
                    + ". Submit a job array, as in sbatch --array=1-8, or give --shard I/N.");
        }
        return Integer.parseInt(value);
    }
}
