package org.pairlot.benchmarks.solver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One {@code pairlot solve} in a process of its own, from start to exit. Memory is measured on Linux only. */
record SolveRun(JsonNode answer, double seconds, double processorSeconds, long peakMegabytes) {
    static SolveRun of(Path scratch, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(System.getProperty("pairlot.launcher"), "solve", "--json"));
        command.addAll(List.of(arguments));
        Path out = scratch.resolve("answer.txt");
        Path err = scratch.resolve("errors.txt");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        long peak = 0;
        Duration processor = Duration.ZERO;
        while (!process.waitFor(25, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakKilobytes(process));
            processor = process.info().totalCpuDuration().orElse(processor);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException(command + " failed: " + Files.readString(err));
        }
        return new SolveRun(
                new ObjectMapper().readTree(out.toFile()), seconds, processor.toMillis() / 1e3, peak / 1024);
    }

    double profit() {
        return answer.path("expectedProfit").asDouble();
    }

    private static long peakKilobytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}
