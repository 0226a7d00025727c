@param String text
<%-- A long web address may break after any of its slashes. --%>
@for(String part : text.split("(?<=/)(?!/)"))${part}<wbr>@endfor
