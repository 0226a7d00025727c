package org.accessio.web.server;

import java.util.List;
import org.accessio.account.ProviderSettings;
import org.accessio.app.Archive;
import org.accessio.web.Routes;
import org.accessio.web.account.AccountRoutes;
import org.accessio.web.account.ProviderRoutes;
import org.accessio.web.account.SignInRoutes;
import org.accessio.web.acquisition.AcquisitionRoutes;
import org.accessio.web.admin.AdminRoutes;
import org.accessio.web.agent.AgentRoutes;
import org.accessio.web.api.ApiRoutes;
import org.accessio.web.attachment.AttachmentRoutes;
import org.accessio.web.catalogue.CatalogueRoutes;
import org.accessio.web.change.ChangeRoutes;
import org.accessio.web.exporting.ExportRoutes;
import org.accessio.web.form.RecordForms;
import org.accessio.web.history.HistoryRoutes;
import org.accessio.web.importing.ImportRoutes;
import org.accessio.web.operations.OperationsRoutes;
import org.accessio.web.record.RecordRoutes;
import org.accessio.web.reminder.ReminderRoutes;
import org.accessio.web.report.ReportRoutes;
import org.accessio.web.search.SearchRoutes;
import org.accessio.web.shelf.ShelfRoutes;
import org.accessio.web.sparql.SparqlRoutes;

/** Everything that the server offers. */
public final class Features {
    private Features() {}

    public static List<Routes> of(Archive archive) {
        return List.of(
                new SignInRoutes(
                        archive.accounts(),
                        () -> !archive.settings().get(ProviderSettings.ISSUER).isEmpty()),
                new ProviderRoutes(archive),
                new AccountRoutes(archive.accounts()),
                new AdminRoutes(archive),
                new OperationsRoutes(archive),
                new ReportRoutes(archive),
                new SearchRoutes(archive),
                new ImportRoutes(archive),
                new ChangeRoutes(archive.register()),
                new ExportRoutes(archive),
                new SparqlRoutes(archive),
                new ReminderRoutes(archive),
                new AttachmentRoutes(archive),
                new HistoryRoutes(archive),
                new AgentRoutes(archive),
                new RecordRoutes(archive),
                new RecordForms(archive.register()),
                new AcquisitionRoutes(archive),
                new ShelfRoutes(archive),
                new ApiRoutes(archive),
                new CatalogueRoutes(archive));
    }
}
