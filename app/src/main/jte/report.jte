@import org.pairlot.app.web.Snapshot
@import org.pairlot.reports.document.Document
@import org.pairlot.app.web.http.Visit
@param Visit visit
@param Snapshot snapshot
@param Document report
@template.studyLayout(visit = visit, snapshot = snapshot, tab = "report", body = @`
    <p class="actions">
        <a class="button" href="${snapshot.link("report", "html")}">Download as HTML</a>
        <a class="button" href="${snapshot.link("report", "workbook")}">Download as workbook</a>
    </p>
    @template.part.document(report)
`)
