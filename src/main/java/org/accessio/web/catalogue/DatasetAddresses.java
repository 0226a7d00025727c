package org.accessio.web.catalogue;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.accessio.catalogue.Catalogue;
import org.accessio.catalogue.DatasetDescription;
import org.accessio.catalogue.Dump;
import org.accessio.catalogue.Oai;
import org.accessio.catalogue.Sitemap;
import org.accessio.register.PublicStamps;
import org.accessio.register.Register;
import org.accessio.text.Messages;
import org.accessio.web.Access;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Turns;
import org.accessio.web.Visit;

/** The public graph as a whole: its description, its dump, and what search engines are told. */
final class DatasetAddresses implements Routes {
    private static final int DUMPS_AT_ONCE = 16;

    private final Register register;
    private final Catalogue catalogue;
    private final Sitemap sitemap;
    private final Turns ofOneClient = new Turns(4, 0);
    private final Semaphore dumps = new Semaphore(DUMPS_AT_ONCE);

    DatasetAddresses(Register register) {
        this.register = register;
        this.catalogue = new Catalogue(register);
        this.sitemap = new Sitemap(catalogue);
    }

    @Override
    public void addTo(Router router) {
        router.get(DatasetDescription.PATH, Access.OPEN, this::describe).cors();
        for (Format format : Format.values()) {
            router.get(DatasetDescription.PATH + "." + format.suffix(), Access.OPEN, this::describe)
                    .cors();
        }
        router.get("/.well-known/void", Access.OPEN, this::describe).cors();
        router.get(Dump.PATH, Access.OPEN, visit -> ofOneClient.take(visit, this::dump))
                .cors()
                .ownLimits();
        router.get(Sitemap.PATH, Access.OPEN, this::sitemap).cors();
        Oai oai = new Oai(catalogue);
        router.get(
                        Oai.PATH,
                        Access.OPEN,
                        visit -> harvest(visit, oai, visit.context().queryParamMap()))
                .cors();
        router.post(
                        Oai.PATH,
                        Access.OPEN,
                        visit -> harvest(visit, oai, visit.context().formParamMap()))
                .reads()
                .cors();
        router.get(
                "/robots.txt", Access.OPEN, it -> Negotiation.send(it, "text/plain; charset=utf-8", sitemap.robots()));
    }

    private void describe(Visit visit) {
        Negotiation answer = Negotiation.to(visit);
        DatasetDescription description = register.read(() -> new DatasetDescription(catalogue));
        if (answer.isHtml()) {
            answer.render(
                    "catalogue/dataset.jte",
                    Map.of(
                            "catalogue",
                            catalogue,
                            "description",
                            description,
                            "base",
                            register.baseUrl().text(),
                            "jsonLd",
                            RdfText.embedded(description.graph())));
        } else {
            answer.send(description.graph());
        }
    }

    private void dump(Visit visit) throws IOException {
        PublicStamps stamps = register.publication().stamps();
        Negotiation.lastChanged(visit, register.read(stamps::ofGraph));
        if (Negotiation.isHeld(visit.context(), register.read(stamps::digestOfGraph))) {
            visit.status(304);
            return;
        }
        if (!dumps.tryAcquire()) {
            visit.context().header("Retry-After", "60");
            throw new HttpRefusal(503, Messages.get("catalogue.dumpBusy"));
        }
        try {
            Context context = visit.download("dump.nt.gz", "application/gzip");
            if (!context.method().equals(HandlerType.HEAD)) {
                new Dump(catalogue).writeTo(context.res().getOutputStream());
            }
        } finally {
            dumps.release();
        }
    }

    private static void harvest(Visit visit, Oai oai, Map<String, List<String>> parameters) {
        visit.context().contentType("text/xml; charset=utf-8").result(oai.answer(parameters, visit.language()));
    }

    private void sitemap(Visit visit) {
        String xml = visit.query("page").isEmpty()
                ? sitemap.whole()
                : sitemap.page(visit.pageNumber()).orElseThrow(HttpRefusal::notFound);
        Negotiation.send(visit, "application/xml", xml);
    }
}
