package org.accessio.web.api;

import org.accessio.app.Archive;
import org.accessio.attachment.AttachmentFiles;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.schema.RecordType;
import org.accessio.web.Access;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;

/** The JSON API. */
public final class ApiRoutes implements Routes {
    private static final String DESCRIPTION = "/api/openapi.json";

    private final Register register;
    private final Reads reads;
    private final Changes changes;

    public ApiRoutes(Archive archive) {
        this.register = archive.register();
        this.reads = new Reads(archive.register(), archive.search());
        this.changes = new Changes(archive.register(), new AttachmentFiles(archive.folder()));
    }

    @Override
    public void addTo(Router router) {
        router.get("/api", Access.OPEN, visit -> visit.redirect(DESCRIPTION));
        router.get(
                DESCRIPTION,
                Access.OPEN,
                visit -> visit.json(OpenApi.of(register, visit.audience(), visit.language())));
        for (RecordType type : RecordType.values()) {
            String all = path(type);
            String one = all + "/{id}";
            router.get(all, toRead(type), visit -> reads.list(type, visit));
            router.get(one, toRead(type), visit -> reads.one(id(type, visit), visit));
            router.post(all, Access.ARCHIVIST, visit -> changes.create(type, visit))
                    .limit(SentRecord.LARGEST);
            router.put(one, Access.ARCHIVIST, visit -> changes.replace(id(type, visit), visit))
                    .limit(SentRecord.LARGEST);
            router.delete(one, Access.ARCHIVIST, visit -> changes.delete(id(type, visit), visit));
        }
    }

    static String path(RecordType type) {
        return "/api/" + type.path();
    }

    private static Access toRead(RecordType type) {
        return Audience.READER.sees(type) ? Access.READER : Access.ARCHIVIST;
    }

    private static RecordId id(RecordType type, Visit visit) {
        return RecordId.of(type, visit.path("id")).orElseThrow(HttpRefusal::notFound);
    }
}
