@import org.pairlot.app.web.Snapshot
@import org.pairlot.app.web.http.Visit
@param Visit visit
@param Snapshot snapshot
@template.studyLayout(visit = visit, snapshot = snapshot, tab = "report", body = @`
    @template.part.form(visit = visit, action = snapshot.link("report"), style = "card", body = @`
        <h2>A planned look is due</h2>
        <p>Opening the report freezes this early verdict for good. If any sales need correcting, do that first in the <a href="${snapshot.link("weekly")}">weekly routine</a>.</p>
        @template.part.seen(snapshot)
        <p class="actions"><button class="button primary">Freeze the look and open the report</button></p>
    `)
`)
