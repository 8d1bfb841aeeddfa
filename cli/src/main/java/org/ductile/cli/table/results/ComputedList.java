package org.ductile.cli.table.results;

import java.util.AbstractList;
import java.util.Objects;
import java.util.function.IntFunction;

/** A list too long to hold, whose items are made as they are asked for. */
public final class ComputedList<T> extends AbstractList<T> {
    private final int size;
    private final IntFunction<T> item;

    public ComputedList(int size, IntFunction<T> item) {
        this.size = size;
        this.item = item;
    }

    @Override
    public T get(int index) {
        return item.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}
