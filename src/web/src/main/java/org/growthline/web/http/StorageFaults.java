package org.growthline.web.http;

import io.quarkus.logging.Log;
import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.RollbackException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.program.Words;

/** What a failure of the database or the disk really was, in words for a user. */
final class StorageFaults {
    private StorageFaults() {}

    /** Empty unless the failure is one of storage. The most telling cause decides, wherever it is in the chain. */
    static Optional<Problem> of(List<Throwable> chain, DiskHealth disk) {
        // A commit that fails keeps its reason beside the chain.
        List<Throwable> causes = chain.stream()
                .flatMap(cause -> Stream.concat(Stream.of(cause), Stream.of(cause.getSuppressed())))
                .toList();
        Set<String> states = causes.stream()
                .flatMap(cause ->
                        cause instanceof SQLException sql ? Stream.ofNullable(sql.getSQLState()) : Stream.empty())
                .collect(Collectors.toSet());
        String said = causes.stream()
                .map(cause ->
                        String.valueOf(cause.getMessage()).lines().findFirst().orElse(""))
                .distinct()
                .collect(Collectors.joining(" <- "));
        boolean storage = causes.stream()
                .anyMatch(cause -> cause instanceof SQLException
                        || cause instanceof RollbackException
                        || cause instanceof HeuristicMixedException);
        // H2 closes when a write fails, and what it reports afterwards has lost the reason, so the disk is measured
        // too.
        boolean full = states.contains("53100")
                || (storage && disk.full())
                || causes.stream().anyMatch(StorageFaults::saysDiskIsFull);
        Problem problem;
        if (causes.stream().anyMatch(OutOfMemoryError.class::isInstance) || states.contains("90108")) {
            problem = Problem.of(503, Words.of("requests.outOfMemory"));
        } else if (states.contains("23505")) {
            return Optional.of(Problem.of(409, Words.of("requests.addedAtOnce")));
        } else if (states.contains("55P03") || states.contains("HYT00")) {
            problem = Problem.of(503, Refusal.busy());
        } else if (full) {
            disk.refusedAWrite();
            said = "The disk is full (" + disk.describe() + "): " + said;
            problem = Problem.of(503, Words.of("requests.diskFull"));
        } else if (storage && said.contains("acquisition timeout")) {
            problem = Problem.of(503, Words.of("requests.noConnection"));
        } else if (storage) {
            problem = Problem.of(503, Words.of("requests.databaseFailed"));
        } else {
            return Optional.empty();
        }
        Log.error("Answered 503: " + said);
        return Optional.of(problem);
    }

    private static boolean saysDiskIsFull(Throwable cause) {
        return cause instanceof IOException
                && String.valueOf(cause.getMessage())
                        .matches("(?is).*(no space left|not enough space|file too large|quota exceeded).*");
    }
}
