package org.pairlot.data.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.data.table.ReadOptions;
import org.pairlot.data.table.Source;
import org.pairlot.solver.model.Article;

/**
 * An article with its demand in one piece, as the database keeps it. In the types of {@link DataOutput}: the
 * version, the length and bytes of the JSON, whether demand is by scenario, the number of branches, and for each its
 * name, its pick cost (NaN for none) and its numbers in the order of {@link DemandShape}.
 */
final class PackedArticle {
    private static final int VERSION = 1;

    private PackedArticle() {}

    static byte[] pack(Article article) throws IOException {
        var bytes = new ByteArrayOutputStream();
        var out = new DataOutputStream(bytes);
        DemandShape shape = DemandShape.of(article);
        byte[] json = ArticleWriter.json(article, "demand.csv");
        out.writeInt(VERSION);
        out.writeInt(json.length);
        out.write(json);
        out.writeBoolean(shape.scenarios() > 1);
        out.writeInt(article.branches().size());
        for (int branch = 0; branch < article.branches().size(); branch++) {
            String name = article.branches().get(branch);
            out.writeUTF(name);
            out.writeDouble(article.costs().pickByBranch().getOrDefault(name, Double.NaN));
            for (int cell = 0; cell < shape.cells(); cell++) {
                out.writeDouble(shape.value(article.demand(), branch, cell));
            }
        }
        return bytes.toByteArray();
    }

    static Article unpack(byte[] bytes) throws IOException {
        var in = new DataInputStream(new ByteArrayInputStream(bytes));
        if (in.readInt() != VERSION) {
            throw new IOException("The stored article is of an unknown version");
        }
        Source json = Source.upload("the stored article", in.readNBytes(in.readInt()));
        ArticleJson.Outline outline = new ArticleJson(json, ReadOptions.NONE, Feedback.SILENT).outline();
        DemandShape shape = DemandShape.of(outline, in.readBoolean());
        double[][] cells = new double[in.readInt()][shape.cells()];
        var branches = new ArrayList<String>();
        var picks = new HashMap<String, Double>();
        for (double[] values : cells) {
            String name = in.readUTF();
            branches.add(name);
            double pick = in.readDouble();
            if (!Double.isNaN(pick)) {
                picks.put(name, pick);
            }
            ByteBuffer.wrap(in.readNBytes(values.length * Double.BYTES))
                    .asDoubleBuffer()
                    .get(values);
        }
        return outline.with(shape.demand(branches, cells, outline.curve()), picks);
    }
}
