@import org.pairlot.reports.document.Document
@import org.pairlot.app.web.http.Visit
@param Visit visit
@param Document result
@template.layout(visit = visit, title = "Quick comparison", subtitle = "Did the test branches do better than their partners? Nothing is stored.", body = @`
    @template.part.form(visit = visit, action = "/compare#result", style = "card", body = @`
        <div class="field">
            <label for="values">Test and control values</label>
            <textarea id="values" name="values" rows="${result.blocks().isEmpty() ? 10 : 4}" required aria-describedby="values-hint" placeholder="0.6333&#9;0.6214&#10;0.6764&#9;0.6080">${visit.form().text("values")}</textarea>
            <small id="values-hint">One pair per line, the test value first. Two columns copied from a spreadsheet work as they are.</small>
        </div>
        <div class="fields">
            @template.part.test(visit)
            @template.part.decimal(visit)
        </div>
        <p class="actions"><button class="button primary">Compare</button></p>
    `)
    <div id="${result.blocks().isEmpty() ? null : "result"}">@template.part.document(result)</div>
`)
