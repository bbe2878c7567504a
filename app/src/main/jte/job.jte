@import org.pairlot.app.web.http.Job
@import org.pairlot.app.web.http.Visit
@param Visit visit
@param Job job
@template.layout(visit = visit, title = job.title(), body = @`
    <section class="card">
        <div id="job">
            <progress max="100" value="${job.percent() < 0 ? null : Integer.toString(job.percent())}" aria-label="Progress"></progress>
            <p>${job.status()}</p>
        </div>
        <noscript><p><a href="${visit.path()}">Look again</a></p></noscript>
        @if(job.isCancellable())
            @template.part.form(visit = visit, action = visit.path(), body = @`
                <p class="actions"><button class="button">Cancel</button> <small>The best plan found so far is kept.</small></p>
            `)
        @endif
    </section>
`)
