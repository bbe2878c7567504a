@import org.pairlot.solver.estimation.EstimationOptions
@import org.pairlot.app.web.http.Visit
@param Visit visit
@template.layout(visit = visit, title = "Estimate demand", subtitle = "From the past articles of one commodity group.", body = @`
    @template.part.form(visit = visit, action = "/estimate", files = true, body = @`
        <section class="card">
            <h2>1. The past</h2>
            <div class="fields">
                @template.part.file(visit = visit, name = "history", label = "Past sales", several = true, hint = "Article, branch, size, week or date, units, and price or revenue.")
                @template.part.file(visit = visit, name = "deliveries", label = "Past deliveries", hint = "Article, branch, size and supplied. Not needed if the sales have a column supplied.")
                @template.part.file(visit = visit, name = "branches", label = "Branches to supply", hint = "Optional, if they are not just those of the history.")
                @template.part.text(visit = visit, name = "low-below", label = "Low success below", value = Double.toString(EstimationOptions.DEFAULT.lowBelow()), hint = "The share sold in the first week.")
                @template.part.text(visit = visit, name = "high-above", label = "High success above", value = Double.toString(EstimationOptions.DEFAULT.highAbove()), hint = "The share sold in the first week.")
            </div>
            @template.part.reading(visit = visit)
        </section>
        <section class="card">
            <h2>2. The new article</h2>
            <div class="fields">
                @template.part.text(visit = visit, name = "article", label = "Name")
                @template.part.text(visit = visit, name = "group", label = "Commodity group", hint = "Optional.")
                @template.part.text(visit = visit, name = "sizes", label = "Sizes", hint = "As in the past sales, such as S, M, L.")
                @template.part.text(visit = visit, name = "supply-min", label = "Least quantity", hint = "Pieces for the whole chain.")
                @template.part.text(visit = visit, name = "supply-max", label = "Greatest quantity")
            </div>
            <h3>Season</h3>
            <div class="fields">
                @template.part.text(visit = visit, name = "prices", label = "Prices", hint = "Falling, such as 19.99, 14.99, 9.99.")
                @template.part.text(visit = visit, name = "salvage", label = "Salvage", hint = "What a piece earns if it is left over.")
                @template.part.text(visit = visit, name = "weeks", label = "Selling weeks")
                @template.part.text(visit = visit, name = "observation-weeks", label = "Observation weeks", value = "2", hint = "These keep the start price.")
                @template.part.text(visit = visit, name = "discount-rate", label = "Discount rate", value = "0.001", hint = "Per week; 0.001 is about 5 % a year.")
            </div>
            <h3>Costs</h3>
            <div class="fields">
                @template.part.text(visit = visit, name = "piece", label = "Cost per piece")
                @template.part.text(visit = visit, name = "pick", label = "Cost per lot", hint = "For picking it in the warehouse.")
                @template.part.text(visit = visit, name = "markdown", label = "Cost per mark-down", hint = "For the whole chain.")
                @template.part.text(visit = visit, name = "lot-type", label = "Costs of lot-types", hint = "One for each that may be used, such as 100, 50, 50.")
            </div>
            <h3>Lots</h3>
            <div class="fields">
                @template.part.text(visit = visit, name = "lot-min", label = "Smallest lot", hint = "Pieces in one pre-pack.")
                @template.part.text(visit = visit, name = "lot-max", label = "Largest lot")
                @template.part.text(visit = visit, name = "multiplicity", label = "Most lots per branch", value = "3")
                @template.part.text(visit = visit, name = "size-min", label = "Fewest of a size", value = "0", hint = "In a lot; 1 for an advertised article.")
                @template.part.text(visit = visit, name = "size-max", label = "Most of a size", value = "3", hint = "In a lot.")
            </div>
            <details open="${!visit.form().uploads("terms").isEmpty()}">
                <summary>Upload articles instead</summary>
                @template.part.file(visit = visit, name = "terms", label = "Article files", several = true, hint = "JSON files with sizes, prices, costs, quantity and lot rules. They need no scenarios or demand.")
            </details>
            <p class="actions"><button class="button primary">Estimate</button></p>
        </section>
    `)
`)
