@import org.pairlot.app.web.http.Visit
@param Visit visit
@param String name
@param String label
@param String value = "yes"
@param boolean required = false
<label class="check"><input type="checkbox" name="${name}" value="${value}" checked="${visit.form().all(name).contains(value)}" required="${required}"> ${label}</label>
