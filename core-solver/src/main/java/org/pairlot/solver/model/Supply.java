package org.pairlot.solver.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One delivery for each branch. */
public record Supply(List<Delivery> deliveries) {
    public Supply {
        deliveries = List.copyOf(deliveries);
        Checks.names(
                "branches of the supply",
                deliveries.stream().map(Delivery::branch).toList(),
                Limits.BRANCHES);
    }

    public long pieces() {
        return deliveries.stream().mapToLong(Delivery::pieces).sum();
    }

    /** The lot-types in use, smallest first. */
    public List<LotType> lotTypes() {
        return deliveries.stream().map(Delivery::lot).distinct().sorted().toList();
    }

    /** A new index of the deliveries, in their order. */
    public Map<String, Delivery> byBranch() {
        Map<String, Delivery> index = new LinkedHashMap<>();
        deliveries.forEach(delivery -> index.put(delivery.branch(), delivery));
        return Collections.unmodifiableMap(index);
    }
}
