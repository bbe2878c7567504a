@import java.util.List
@import org.pairlot.app.web.Choice
@import org.pairlot.app.web.http.Visit
@param Visit visit
@param String name
@param String label
@param List<Choice> choices
@param String hint = ""
@param String value = ""
<div class="field">
    <label for="${name}">${label}</label>
    <select id="${name}" name="${name}" aria-describedby="${name}-hint">
        @for(Choice choice : choices)
            <option value="${choice.value()}" selected="${choice.value().equals(visit.form().shown(name, value))}">${choice.label()}</option>
        @endfor
    </select>
    <small id="${name}-hint">${hint}</small>
</div>
