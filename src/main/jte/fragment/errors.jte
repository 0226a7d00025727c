@import java.util.List
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@import org.accessio.web.importing.ProblemText
@param Page page
@param List<FieldError> errors
@if(!errors.isEmpty())
    <div class="error-summary" role="alert" tabindex="-1" autofocus>
        <h2>${page.count("web.errors", errors.size())}</h2>
        <ul>
            @for(FieldError error : errors)
                @if(error.field().isEmpty())
                    <li>${ProblemText.of(page.t(error.words()))}</li>
                @else
                    <li><a href="#${error.field()}">${ProblemText.of(page.t(error.words()))}</a></li>
                @endif
            @endfor
        </ul>
    </div>
@endif
