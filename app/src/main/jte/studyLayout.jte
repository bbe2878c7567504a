@import gg.jte.Content
@import org.pairlot.app.web.Choice
@import org.pairlot.app.web.Snapshot
@import org.pairlot.app.web.http.Visit
@param Visit visit
@param Snapshot snapshot
@param String tab
@param Content body
@template.layout(visit = visit, title = snapshot.name(), subtitle = snapshot.subtitle(), body = body, tabs = @`
    <nav class="tabs" aria-label="This study">
        @for(Choice page : snapshot.pages())
            <a href="${snapshot.link(page.value())}" aria-current="${page.value().equals(tab) ? "page" : null}">${page.label()}</a>
        @endfor
    </nav>
`)
