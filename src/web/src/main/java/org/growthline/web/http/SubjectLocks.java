package org.growthline.web.http;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** Work on one subject goes in turn. Those who wait do so here, where they hold no database connection. */
public final class SubjectLocks<K> {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(15);

    private final LoadingCache<K, ReentrantLock> locks =
            Caffeine.newBuilder().weakValues().build(any -> new ReentrantLock(true));

    public <T> T take(K subject, Supplier<T> work) {
        ReentrantLock lock = requireNonNull(locks.get(subject));
        try {
            if (!lock.tryLock(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
                throw Refusal.busy();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw Refusal.busy();
        }
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }
}
