package org.accessio.sparql;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Recent answers. The commit number is part of the key, so nothing is ever served from before the latest change. */
final class AnswerCache {
    private final LongSupplier commitNumber;
    private final Cache<Key, Answer> answers = Caffeine.newBuilder()
            .maximumWeight(0)
            .weigher((Key key, Answer answer) -> (int) Math.min(Integer.MAX_VALUE, weight(key, answer)))
            .executor(Runnable::run)
            .build();
    private long latestCommit;
    private long capacity;

    private record Key(long commit, String query, FormatChoice formats, QueryLimits limits) {}

    AnswerCache(LongSupplier commitNumber) {
        this.commitNumber = commitNumber;
    }

    Answer get(String query, FormatChoice formats, QueryLimits limits, Supplier<Answer> work) {
        long capacityBytes = limits.cacheBytes();
        if (capacityBytes == 0) {
            return work.get();
        }
        // Read before the query's transaction begins: an answer may be newer than its number, but never older.
        var key = new Key(commitNumber.getAsLong(), query, formats, limits);
        prepare(key.commit(), capacityBytes);
        Answer answer = answers.getIfPresent(key);
        if (answer == null) {
            answer = work.get();
            if (answer.isRepeatable() && weight(key, answer) <= capacityBytes / 8) {
                answers.put(key, answer);
            }
        }
        return answer;
    }

    private synchronized void prepare(long commit, long capacityBytes) {
        if (commit > latestCommit) {
            latestCommit = commit;
            answers.invalidateAll();
        }
        if (capacityBytes != capacity) {
            capacity = capacityBytes;
            answers.policy().eviction().orElseThrow().setMaximum(capacityBytes);
        }
    }

    private static long weight(Key key, Answer answer) {
        return 512 + 2L * key.query().length() + answer.size();
    }
}
