package org.pairlot.app.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pairlot.app.Run.pairlot;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
    @Test
    void theDemoGoesFromThePaperToTheVerdictOfASimulatedStudy(@TempDir Path folder) {
        JsonNode demo = pairlot("demo", "--out", folder, "--json").json();

        assertThat(demo.at("/paper/rankSum").asInt()).isEqualTo(318);
        assertThat(demo.at("/simulated/final").asBoolean()).isTrue();
        assertThat(demo.at("/simulated/primary/pairs")).hasSize(30);
        assertThat(demo.at("/simulated/primary/significant").isBoolean()).isTrue();
        assertThat(folder.resolve("report.html")).content().contains("This is simulated", "Predicted against realized");
        assertThat(DemoFiles.all())
                .allSatisfy(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
        pairlot("study", "verify", demo.get("study").asText(), "--db", folder.resolve("pairlot-data"))
                .succeeded();
    }
}
