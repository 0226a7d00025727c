// @ts-check
// A download is of what the form says, even if "Show report" has not been pressed since.
"use strict";

document.addEventListener("input", (event) => {
    const form = /** @type {HTMLElement} */ (event.target).closest("form.report-form");
    if (form instanceof HTMLFormElement) {
        const typed = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
        for (const link of /** @type {NodeListOf<HTMLAnchorElement>} */ (document.querySelectorAll("a[data-download]"))) {
            link.search = typed.toString();
        }
    }
});
