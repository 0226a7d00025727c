package org.accessio.sparql;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.store.Setting;
import org.accessio.store.Settings;

/** The settings behind one endpoint's {@link QueryLimits}. */
public final class LimitSettings {
    private static final int MEGABYTE = 1 << 20;

    public static final LimitSettings PUBLIC = new LimitSettings(
            "sparql-",
            new QueryLimits(
                    Duration.ofSeconds(10), 16L * MEGABYTE, 32_000, 30, 64L * MEGABYTE, 4, 600, 32L * MEGABYTE));

    /** Staff answers are not cached, so that private details stay in memory no longer than they must. */
    public static final LimitSettings STAFF = new LimitSettings(
            "staff-sparql-",
            new QueryLimits(Duration.ofMinutes(2), 64L * MEGABYTE, 100_000, 50, 256L * MEGABYTE, 2, 0, 0));

    public static final List<Setting<?>> ALL =
            Stream.concat(PUBLIC.all().stream(), STAFF.all().stream()).toList();

    private final Setting<Integer> seconds;
    private final Setting<Integer> result;
    private final Setting<Integer> memory;
    private final Setting<Integer> queryLength;
    private final Setting<Integer> nesting;
    private final Setting<Integer> concurrency;
    private final Setting<Integer> perMinute;
    private final Optional<Setting<Integer>> cache;

    private LimitSettings(String prefix, QueryLimits usual) {
        seconds = Setting.number(prefix + "seconds", (int) usual.time().toSeconds(), 1, 3600, "sparql.setting.seconds");
        result = megabytes(prefix + "result-mb", usual.resultBytes(), 1, "sparql.setting.result");
        memory = megabytes(prefix + "memory-mb", usual.memoryBytes(), 2, "sparql.setting.memory");
        queryLength =
                Setting.number(prefix + "query-length", usual.queryLength(), 100, 200_000, "sparql.setting.length");
        nesting = Setting.number(prefix + "nesting", usual.nesting(), 3, 100, "sparql.setting.nesting");
        concurrency = Setting.number(prefix + "concurrency", usual.concurrency(), 1, 32, "sparql.setting.concurrency");
        perMinute = Setting.number(prefix + "per-minute", usual.perMinute(), 0, 1_000_000, "sparql.setting.rate");
        cache = Optional.of(megabytes(prefix + "cache-mb", usual.cacheBytes(), 0, "sparql.setting.cache"))
                .filter(unused -> usual.cacheBytes() > 0);
    }

    private static Setting<Integer> megabytes(String key, long usualBytes, int least, String helpKey) {
        return Setting.number(key, (int) (usualBytes / MEGABYTE), least, 16_384, helpKey);
    }

    public QueryLimits read(Settings settings) {
        return new QueryLimits(
                Duration.ofSeconds(settings.get(seconds)),
                (long) MEGABYTE * settings.get(result),
                settings.get(queryLength),
                settings.get(nesting),
                (long) MEGABYTE * settings.get(memory),
                settings.get(concurrency),
                settings.get(perMinute),
                (long) MEGABYTE * cache.map(settings::get).orElse(0));
    }

    private List<Setting<?>> all() {
        List<Setting<?>> all =
                new ArrayList<>(List.of(seconds, result, memory, queryLength, nesting, concurrency, perMinute));
        cache.ifPresent(all::add);
        return all;
    }
}
