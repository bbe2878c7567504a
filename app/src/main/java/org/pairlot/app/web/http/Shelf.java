package org.pairlot.app.web.http;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** Keeps things between requests, up to a capacity. What was put there first goes first. */
public final class Shelf<T> {
    private final Map<String, T> items = new LinkedHashMap<>();
    private final long capacity;
    private final ToLongFunction<T> weight;

    Shelf(long capacity, ToLongFunction<T> weight) {
        this.capacity = capacity;
        this.weight = weight;
    }

    public static <T> Shelf<T> holding(int count) {
        return new Shelf<>(count, item -> 1);
    }

    /** Returns the unguessable name under which the item is kept. */
    public String add(T item) {
        String name = Secrets.randomName();
        put(name, item);
        return name;
    }

    public synchronized void put(String name, T item) {
        items.remove(name);
        long load = items.values().stream().mapToLong(weight).sum() + weight.applyAsLong(item);
        for (Iterator<T> oldest = items.values().iterator(); load > capacity && oldest.hasNext(); oldest.remove()) {
            load -= weight.applyAsLong(oldest.next());
        }
        items.put(name, item);
    }

    /** Returns the item that has the name already, if there is one. */
    public synchronized Optional<T> putIfAbsent(String name, T item) {
        Optional<T> known = get(name);
        if (known.isEmpty()) {
            put(name, item);
        }
        return known;
    }

    public synchronized Optional<T> get(String name) {
        return Optional.ofNullable(items.get(name));
    }

    public synchronized void remove(String name) {
        items.remove(name);
    }

    /** Oldest first. */
    public synchronized List<T> all() {
        return List.copyOf(items.values());
    }
}
