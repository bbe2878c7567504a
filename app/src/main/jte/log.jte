@import org.pairlot.app.web.Snapshot
@import org.pairlot.reports.document.Document
@import org.pairlot.app.web.http.Visit
@param Visit visit
@param Snapshot snapshot
@param Document log
@template.studyLayout(visit = visit, snapshot = snapshot, tab = "log", body = @`
    <p>Each entry is sealed with the hash of the one before it, so a later change to the plan, the draw or the sales would show.</p>
    @template.part.form(visit = visit, action = snapshot.link("log"), body = @`
        <p class="actions"><button class="button">Verify the study</button> <a class="button" href="${snapshot.link("export")}">Download all its data</a></p>
    `)
    @template.part.document(log)
`)
