package org.growthline.web.http;

import java.util.List;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.program.Words;

/**
 * One page of a long list.
 *
 * @param address the page's URL, ending in {@code ?} or {@code &} so that the page number can follow
 */
public record Pager(int page, int pages, int total, String address) {
    public static final int SIZE = 50;

    public static Pager of(int total, Form query, String path, String... kept) {
        Form keep = new Form();
        Stream.of(kept).forEach(name -> keep.set(name, query.value(name)));
        int pages = Math.max(1, (total + SIZE - 1) / SIZE);
        return new Pager(
                Math.max(1, Math.min(pages, query.integer("page", 1))),
                pages,
                total,
                path + "?" + keep.toQuery() + (keep.toQuery().isEmpty() ? "" : "&"));
    }

    public int from() {
        return (page - 1) * SIZE;
    }

    public <T> List<T> slice(List<T> all) {
        return all.subList(from(), Math.min(all.size(), from() + SIZE));
    }

    public String range() {
        return Words.of(
                "frame.pageRange",
                Figures.exact(from() + 1),
                Figures.exact(Math.min(total, from() + SIZE)),
                Figures.exact(total));
    }

    public String previous() {
        return page > 1 ? address + "page=" + (page - 1) : "";
    }

    public String next() {
        return page < pages ? address + "page=" + (page + 1) : "";
    }

    public String here() {
        return address + "page=" + page;
    }

    /** The kept filters and the page, to follow another address. */
    public String query() {
        return here().substring(address.indexOf('?'));
    }
}
