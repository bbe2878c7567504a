@import org.pairlot.app.web.http.Visit
@param Visit visit
@param String reason
@template.layout(visit = visit, title = "That did not work", body = @`
    <p class="note bad">${reason}</p>
    <p><a href="/">Back to the studies</a></p>
`)
