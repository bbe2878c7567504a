@import org.pairlot.solver.estimation.EstimationOptions
@import org.pairlot.app.web.http.Visit
@param Visit visit
@template.layout(visit = visit, title = "Estimate demand", subtitle = "From the past articles of one commodity group.", body = @`
    @template.part.form(visit = visit, action = "/estimate", files = true, style = "card", body = @`
        <div class="fields">
            @template.part.file(visit = visit, name = "terms", label = "New articles", several = true, hint = "JSON files with sizes, prices, costs, quantity and lot rules. They need no scenarios or demand.")
            @template.part.file(visit = visit, name = "history", label = "Past sales", several = true, hint = "Article, branch, size, week or date, units, and price or revenue.")
            @template.part.file(visit = visit, name = "deliveries", label = "Past deliveries", hint = "Article, branch, size and supplied. Not needed if the sales have a column supplied.")
            @template.part.file(visit = visit, name = "branches", label = "Branches to supply", hint = "Optional, if they are not just those of the history.")
            @template.part.text(visit = visit, name = "low-below", label = "Low success below", value = Double.toString(EstimationOptions.DEFAULT.lowBelow()), hint = "The share sold in the first week.")
            @template.part.text(visit = visit, name = "high-above", label = "High success above", value = Double.toString(EstimationOptions.DEFAULT.highAbove()), hint = "Likewise.")
        </div>
        @template.part.reading(visit = visit)
        <p class="actions"><button class="button primary">Estimate</button></p>
    `)
`)
