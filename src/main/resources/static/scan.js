// @ts-check
// A scanner ends each code with Enter, which must lead on to the next field and not send the form.
"use strict";

document.addEventListener("keydown", (event) => {
    const field = /** @type {HTMLInputElement} */ (event.target);
    if (event.key !== "Enter" || !(field.id === "to" || /barcode/.test(field.name ?? ""))) {
        return;
    }
    event.preventDefault();
    const codes = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("#to, #scans, input[type=text][name*=barcode]"))];
    const next = codes[codes.indexOf(field) + 1];
    const add = /** @type {HTMLElement | null} */ (document.querySelector("[value='add:container']"));
    if (next) {
        next.focus();
    } else if (add && field.value) {
        sessionStorage.setItem("scanning", "yes");
        add.click();
    }
});

if (sessionStorage.getItem("scanning")) {
    sessionStorage.removeItem("scanning");
    document.querySelector("[autofocus]")?.removeAttribute("autofocus");
    /** @type {HTMLElement | undefined} */ ([...document.querySelectorAll("input[name$=barcode]")].pop())?.focus();
}

document.getElementById("from-file")?.removeAttribute("hidden");
document.getElementById("file")?.addEventListener("change", async (event) => {
    const file = /** @type {HTMLInputElement} */ (event.target).files?.[0];
    /** @type {HTMLTextAreaElement} */ (document.getElementById("scans")).value = (await file?.text()) ?? "";
});
