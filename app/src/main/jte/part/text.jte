@import org.pairlot.app.web.http.Visit
@param Visit visit
@param String name
@param String label
@param String hint = ""
@param String value = ""
@param String type = "text"
@param boolean required = false
<div class="field">
    <label for="${name}">${label}</label>
    <input id="${name}" name="${name}" type="${type}" value="${visit.form().shown(name, value)}" required="${required}" aria-describedby="${name}-hint">
    <small id="${name}-hint">${hint}</small>
</div>
