@import org.pairlot.app.web.Snapshot
@param Snapshot snapshot
<input type="hidden" name="${Snapshot.SEEN_FIELD}" value="${snapshot.study().revision()}">
