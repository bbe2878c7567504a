@import org.pairlot.app.web.FieldNames
@import org.pairlot.reports.document.Document
@import org.pairlot.reports.document.Html
@param Document document
$unsafe{Html.fragment(FieldNames.inPlaceOfFlags(document))}
