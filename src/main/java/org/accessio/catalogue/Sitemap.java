package org.accessio.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.register.RecordId;

/** The addresses of the public pages, for search engines. Nothing needs escaping: a base URL and an id are plain. */
public final class Sitemap {
    public static final String PATH = "/sitemap.xml";

    private static final int MOST_THE_PROTOCOL_ALLOWS = 50_000;

    private final Catalogue catalogue;
    private final int pageSize;

    public Sitemap(Catalogue catalogue) {
        this(catalogue, MOST_THE_PROTOCOL_ALLOWS);
    }

    Sitemap(Catalogue catalogue, int pageSize) {
        this.catalogue = catalogue;
        this.pageSize = pageSize;
    }

    /** Every address, or an index of pages when there are too many for one file. */
    public String whole() {
        List<String> paths = paths();
        if (paths.size() <= pageSize) {
            return xml("urlset", "url", paths.stream());
        }
        return xml(
                "sitemapindex",
                "sitemap",
                IntStream.rangeClosed(1, Math.ceilDiv(paths.size(), pageSize)).mapToObj(it -> PATH + "?page=" + it));
    }

    /** One page of the index, counted from 1. */
    public Optional<String> page(int number) {
        List<String> paths =
                paths().stream().skip((number - 1L) * pageSize).limit(pageSize).toList();
        return paths.isEmpty() ? Optional.empty() : Optional.of(xml("urlset", "url", paths.stream()));
    }

    public String robots() {
        return """
                User-agent: *
                Disallow: /api/
                Disallow: /sign-in
                Disallow: /sparql
                Disallow: /staff
                Disallow: /*?q=
                Disallow: /*&

                Sitemap: %s
                """.formatted(catalogue.register().baseUrl().text() + PATH);
    }

    private List<String> paths() {
        return Stream.concat(
                        Stream.of("/", DatasetDescription.PATH, "/ontology"),
                        catalogue.ids().stream().map(id -> "/" + id.path()))
                .toList();
    }

    private String xml(String root, String item, Stream<String> paths) {
        String base = catalogue.register().baseUrl().text();
        return catalogue
                .register()
                .read(() -> paths.map(path ->
                                "<" + item + "><loc>" + base + path + "</loc>" + lastChange(path) + "</" + item + ">\n")
                        .collect(Collectors.joining(
                                "",
                                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<" + root
                                        + " xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n",
                                "</" + root + ">\n")));
    }

    private String lastChange(String path) {
        return RecordId.ofPath(path.substring(1))
                .flatMap(catalogue.register().publication().stamps()::of)
                .map(it -> "<lastmod>" + it.at() + "</lastmod>")
                .orElse("");
    }
}
