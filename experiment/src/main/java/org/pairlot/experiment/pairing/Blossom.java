package org.pairlot.experiment.pairing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A vertex, or an odd cycle of blossoms that is treated as one. All its vertices but the base are matched inside it. The
 * first child holds the base, link i leads from child i to the next, and the links at odd positions are matched.
 */
final class Blossom {
    /** A place in an alternating tree, with the rate at which the duals of its vertices change. */
    enum Label {
        OUTER(1),
        INNER(-1),
        FREE(0);

        final int rate;

        Label(int rate) {
            this.rate = rate;
        }
    }

    /** An edge with a direction. */
    record Arc(int from, int to) {
        Arc reversed() {
            return new Arc(to, from);
        }
    }

    final int[] vertices;
    final List<Blossom> children;
    final List<Arc> links;
    int base;
    long dual;

    @Nullable
    Blossom parent;

    // These three hold only while it has no parent. A tree is named by its unmatched vertex.
    Label label = Label.OUTER;
    int tree;

    @Nullable
    Arc towardsRoot;

    Blossom(int vertex) {
        vertices = new int[] {vertex};
        children = List.of();
        links = List.of();
        base = vertex;
        tree = vertex;
    }

    /** Shrinks a cycle, which takes the place of its first child in the tree. */
    Blossom(List<Blossom> children, List<Arc> links) {
        vertices = children.stream()
                .flatMapToInt(child -> IntStream.of(child.vertices))
                .toArray();
        this.children = new ArrayList<>(children);
        this.links = new ArrayList<>(links);
        base = children.get(0).base;
        tree = children.get(0).tree;
        towardsRoot = children.get(0).towardsRoot;
        children.forEach(child -> child.parent = this);
    }

    /** The position of the child that is, or holds, the given blossom. */
    int positionOf(Blossom inside) {
        Blossom child = inside;
        while (child.parent != null && !child.parent.equals(this)) {
            child = child.parent;
        }
        return children.indexOf(child);
    }

    /** Rematches the inside so that the given vertex is the one left over. */
    void moveBaseTo(int vertex, Blossom[] singles, int[] mates) {
        record Move(Blossom blossom, int base) {}
        Deque<Move> moves = new ArrayDeque<>(List.of(new Move(this, vertex)));
        while (!moves.isEmpty()) {
            Move move = moves.pop();
            Blossom blossom = move.blossom();
            if (blossom.base == move.base()) {
                continue;
            }
            int position = blossom.positionOf(singles[move.base()]);
            blossom.base = move.base();
            Collections.rotate(blossom.children, -position);
            Collections.rotate(blossom.links, -position);
            moves.push(new Move(blossom.children.get(0), move.base()));
            for (int odd = 1; odd < blossom.links.size(); odd += 2) {
                Arc link = blossom.links.get(odd);
                mates[link.from()] = link.to();
                mates[link.to()] = link.from();
                moves.push(new Move(blossom.children.get(odd), link.from()));
                moves.push(new Move(blossom.children.get(odd + 1), link.to()));
            }
        }
    }
}
