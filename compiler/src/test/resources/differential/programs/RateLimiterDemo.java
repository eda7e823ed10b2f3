import java.time.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
public class RateLimiterDemo {
    static class Limiter {
        private final ConcurrentMap<String, Deque<Instant>> calls = new ConcurrentHashMap<>();
        final AtomicInteger refused = new AtomicInteger();
        boolean allow(String key, Clock clock) {
            Instant now = clock.instant();
            Deque<Instant> q = calls.computeIfAbsent(key, k -> new ArrayDeque<>());
            while (!q.isEmpty() && !q.peekFirst().plusSeconds(10).isAfter(now)) q.pollFirst();
            if (q.size() >= 2) { refused.getAndIncrement(); return false; }
            return q.offerLast(now);
        }
    }
    public static void main(String[] args) {
        Clock base = Clock.fixed(Instant.ofEpochMilli(1_700_000_000_123L), ZoneOffset.UTC);
        Limiter limiter = new Limiter();
        for (int s : new int[] {0, 1, 2, 10, 10, 25}) {
            Clock c = Clock.offset(base, Duration.ofSeconds(s));
            System.out.println(LocalTime.now(c) + " " + limiter.allow("alice", c));
        }
        System.out.println(limiter.refused + " " + TimeUnit.SECONDS.toMillis(10));
    }
}
