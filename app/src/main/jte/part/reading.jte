@import java.util.List
@import org.pairlot.app.web.Choice
@import org.pairlot.app.web.FieldNames
@import org.pairlot.app.web.ReadingForm
@import org.pairlot.data.table.TableReading
@import org.pairlot.app.web.http.Visit
@param Visit visit
@param List<TableReading> readings = java.util.List.of()
!{List<ReadingForm.Mapping> mappings = ReadingForm.mappings(visit, readings);}
@if(!mappings.isEmpty())
    <div class="fields narrow">
        @for(ReadingForm.Mapping mapping : mappings)
            @template.part.select(visit = visit, name = mapping.field(), label = mapping.label(), choices = mapping.choices())
        @endfor
    </div>
@endif
<details open="${ReadingForm.isNeeded(visit)}">
    <summary>Number and date formats</summary>
    <div class="fields">
        @template.part.decimal(visit)
        @template.part.select(visit = visit, name = "date-order", label = FieldNames.of("date-order"), choices = Choice.labelled("", "As the file shows", "dmy", "Day first (dmy)", "mdy", "Month first (mdy)"))
        @template.part.select(visit = visit, name = "dates", label = FieldNames.of("dates"), choices = Choice.labelled("", "As the file shows", "days", "Days", "weeks", "Weeks, by their first day", "week-ends", "Week-ends: weeks by their last day"))
        @template.part.text(visit = visit, name = "year", label = FieldNames.of("year"), hint = "Where a KW column names none.")
        @template.part.text(visit = visit, name = "encoding", label = FieldNames.of("encoding"), hint = "If neither Unicode nor Windows-1252.")
        @template.part.text(visit = visit, name = "sheet", label = FieldNames.of("sheet"), hint = "Where several in a workbook fit.")
    </div>
</details>
