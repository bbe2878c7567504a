package org.pairlot.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pairlot.app.Run.pairlot;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    private static final Path ALL_ARTICLES = Path.of("../examples/paper/rro-81-articles.csv");
    private static final Path CLEANED = Path.of("../examples/paper/rro-23-articles.csv");

    @TempDir
    Path folder;

    @Test
    void thePapersTablesGiveItsRankSums() {
        JsonNode all = pairlot("compare", ALL_ARTICLES, "--json").json();
        JsonNode cleaned = pairlot("compare", CLEANED, "--json").json();

        assertThat(all.get("rankSum").asDouble()).isEqualTo(318);
        assertThat(all.get("pValue").asDouble()).isCloseTo(0.0401637, within(5e-8));
        assertThat(all.get("estimate").asDouble()).isEqualTo(0.02045);
        assertThat(all.get("interval").toString()).isEqualTo("{\"low\":0.00105,\"high\":0.04215,\"level\":0.9}");
        assertThat(all.get("significant").asBoolean()).isTrue();
        assertThat(all.at("/pairs/22").toString())
                .isEqualTo("{\"pair\":\"23\",\"difference\":-0.1927,\"signedRank\":-30.0}");
        assertThat(cleaned.get("rankSum").asDouble()).isEqualTo(271);
        assertThat(cleaned.get("pValue").asDouble()).isCloseTo(0.2199834, within(5e-8));
    }

    @Test
    void aResultThatIsNotSignificantSaysWhatIsStillPossible() {
        assertThat(pairlot("compare", ALL_ARTICLES, "--alternative", "two-sided")
                        .succeeded()
                        .out())
                .contains("not proven", "possible", "0.0803", "95 % interval")
                .doesNotContain("no effect");
    }

    @Test
    void aReportNeverTakesThePlaceOfADataFile() throws IOException {
        Path pairs = Files.copy(ALL_ARTICLES, folder.resolve("pairs.csv"));

        assertThat(pairlot("compare", pairs, "--out", pairs).status()).isEqualTo(2);
        assertThat(pairs).hasSameBinaryContentAs(ALL_ARTICLES);
    }

    @Test
    void anUnlabelledRowOfSumsIsNoPair() throws IOException {
        Path summed = Files.writeString(folder.resolve("summed.csv"), "test,control\n1.5,1\n2,3\n4,1\n7.5,5\n");
        Path plain = Files.writeString(folder.resolve("plain.csv"), "test,control\n1,0\n2,0\n3,0\n6,0\n");

        assertThat(pairlot("compare", summed, "--json").json().get("pairs")).hasSize(3);
        assertThat(pairlot("compare", summed).err()).contains("skipped as a total");
        assertThat(pairlot("compare", plain, "--json").json().get("pairs")).hasSize(4);
    }

    @Test
    void decimalsTieThoughTheirBinaryFractionsDiffer() throws IOException {
        Path pairs = Files.writeString(
                folder.resolve("pairs.csv"), "test,control\n0.5,0.525\n0.825,0.775\n0.375,0.325\n0.5,0.55\n");

        JsonNode result = pairlot("compare", pairs, "--json").json();

        assertThat(result.findValues("signedRank"))
                .extracting(JsonNode::asDouble)
                .containsExactly(-1.0, 3.0, 3.0, -3.0);
        assertThat(result.at("/interval/low").isNull()).isTrue();
    }

    @Test
    void thePageOpensWithTheVerdictAndKeepsNamesAsText() throws IOException {
        Path pairs = Files.writeString(
                folder.resolve("pairs.csv"), "pair,test,control\n<b>,1,2\nb,1,3\nc,1,4\nd,1,5\ne,1,6\n");

        pairlot("compare", pairs, "--alternative", "less", "--out", folder.resolve("page.html"))
                .succeeded();

        assertThat(folder.resolve("page.html"))
                .content()
                .containsSubsequence("The test branches scored lower", "<svg", "&lt;b&gt;")
                .doesNotContain("<b>");
    }

    @Test
    void anUnknownAlternativeIsBadUsage() {
        assertThat(pairlot("compare", ALL_ARTICLES, "--alternative", "up").status())
                .isEqualTo(2);
    }
}
