package org.accessio.web.operations;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.accessio.backup.Alarms;
import org.accessio.backup.Backups;
import org.accessio.backup.DailyBackup;
import org.accessio.register.Register;
import org.accessio.schema.RecordType;
import org.accessio.web.Route;
import org.accessio.web.Router;

/** The server's figures in Prometheus's text format. Labels hold the patterns of routes, never what a visitor typed. */
final class Metrics implements Router.Observer {
    static final String MEDIA_TYPE = "text/plain; version=0.0.4; charset=utf-8";

    private static final List<Double> BUCKETS = List.of(0.01, 0.05, 0.1, 0.25, 0.5, 1.0, 2.5, 10.0, 60.0);

    private final Register register;
    private final Backups backups;
    private final DailyBackup daily;
    private final Map<String, Long> requests = new TreeMap<>();
    private final long[] withinBucket = new long[BUCKETS.size()];
    private long count;
    private double seconds;

    Metrics(Register register, Backups backups, DailyBackup daily) {
        this.register = register;
        this.backups = backups;
        this.daily = daily;
    }

    @Override
    public synchronized void handled(Route route, int status, Duration took) {
        String labels = "{method=\"" + route.method() + "\",route=\"" + route.path() + "\",status=\"" + status + "\"}";
        requests.merge(labels, 1L, Long::sum);
        double length = took.toNanos() / 1e9;
        for (int i = 0; i < withinBucket.length; i++) {
            withinBucket[i] += length <= BUCKETS.get(i) ? 1 : 0;
        }
        count++;
        seconds += length;
    }

    String text() {
        Exposition out = new Exposition();
        out.family("accessio_records", "gauge", "Records in the register.");
        for (RecordType type : RecordType.values()) {
            out.sample("{type=\"" + type.path() + "\"}", register.ids(type).size());
        }

        out.counter("accessio_commits_total", "Saves and imports since the start.", register.commitNumber());
        out.gauge(
                "accessio_store_bytes",
                "Size of the dataset.",
                register.compactor().size());
        out.gauge(
                "accessio_disk_free_bytes",
                "Free space beside the dataset.",
                register.disk().free());
        out.flag(
                "accessio_disk_full",
                "1 while saves are refused for lack of space.",
                register.disk().isFull());
        out.flag(
                "accessio_compacting",
                "1 during a compaction.",
                register.compactor().isRunning());
        out.counter(
                "accessio_compactions_total",
                "Compactions since the start.",
                register.compactor().completed());
        out.gauge(
                "accessio_backup_last_success_timestamp_seconds",
                "When the last backup was made, or 0.",
                backups.lastSuccess().map(Instant::getEpochSecond).orElse(0L));
        Alarms alarms = Alarms.of(register, backups);
        out.flag(
                "accessio_backup_failing",
                "1 if the last backup failed.",
                alarms.failing() || daily.failure().isPresent());
        out.flag(
                "accessio_backup_stale",
                "1 if daily backups are on and the last is over two days old.",
                alarms.stale());
        out.flag(
                "accessio_backup_records_fell",
                "1 while older backups are held after a sudden fall in records or a loss of files.",
                alarms.fall().isPresent());
        addProcess(out);
        addRequests(out);
        return out.text.toString();
    }

    private static void addProcess(Exposition out) {
        Runtime java = Runtime.getRuntime();
        out.gauge("accessio_heap_used_bytes", "Java heap in use.", java.totalMemory() - java.freeMemory());
        out.gauge("accessio_heap_max_bytes", "The most that the Java heap may take.", java.maxMemory());
        out.gauge(
                "process_start_time_seconds",
                "When the server started.",
                ManagementFactory.getRuntimeMXBean().getStartTime() / 1000);
    }

    private synchronized void addRequests(Exposition out) {
        out.family("accessio_http_requests_total", "counter", "Requests that reached a route.");
        requests.forEach(out::sample);
        out.family("accessio_http_request_duration_seconds", "histogram", "Time taken to handle a request.");
        for (int i = 0; i < withinBucket.length; i++) {
            out.sample("_bucket{le=\"" + BUCKETS.get(i) + "\"}", withinBucket[i]);
        }
        out.sample("_bucket{le=\"+Inf\"}", count);
        out.sample("_sum", seconds);
        out.sample("_count", count);
    }

    private static final class Exposition {
        private final StringBuilder text = new StringBuilder();
        private String name = "";

        void family(String family, String type, String help) {
            name = family;
            text.append("# HELP " + name + " " + help + "\n# TYPE " + name + " " + type + "\n");
        }

        void sample(String suffixAndLabels, Number value) {
            text.append(name + suffixAndLabels + " " + value + "\n");
        }

        void counter(String family, String help, long value) {
            family(family, "counter", help);
            sample("", value);
        }

        void gauge(String family, String help, long value) {
            family(family, "gauge", help);
            sample("", value);
        }

        void flag(String family, String help, boolean value) {
            gauge(family, help, value ? 1 : 0);
        }
    }
}
