package org.pairlot.app.web;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The Chromium on PATH. Tests that need it are skipped without it, unless PAIRLOT_REQUIRE_SERVICES is true. */
record Chromium(Playwright playwright, Browser browser) implements AutoCloseable {
    static Chromium launch() {
        Optional<Path> program = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        if (program.isEmpty()) {
            if (Boolean.parseBoolean(System.getenv("PAIRLOT_REQUIRE_SERVICES"))) {
                throw new AssertionError("The browser tests are required, but there is no chromium on PATH.");
            }
            System.err.println("SKIPPED the browser tests: there is no chromium on PATH.");
        }
        assumeTrue(program.isPresent(), "There is no chromium on PATH.");
        Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        return new Chromium(
                playwright,
                playwright
                        .chromium()
                        .launch(new BrowserType.LaunchOptions()
                                .setExecutablePath(program.orElseThrow())
                                .setArgs(List.of("--disable-gpu", "--disable-quic"))));
    }

    @Override
    public void close() {
        playwright.close();
    }
}
