// The desk is redrawn after each step. This puts the focus back on the control of the same name, and keeps the lit
// control in view.
const CONTROLS = ".desk button, .desk select, .desk input";
let last = "";
let lit: Element | null = null;

const nameOf = (control: Element) =>
  `${control.localName} ${control.getAttribute("aria-label") ?? control.textContent}`;

document.addEventListener("focusin", ({ target }) => {
  last =
    target instanceof Element && target.matches(CONTROLS) && target.matches(":focus-visible") ? nameOf(target) : "";
});

new MutationObserver(() => {
  if (last && document.activeElement === document.body) {
    [...document.querySelectorAll<HTMLElement>(CONTROLS)].find((control) => nameOf(control) === last)?.focus();
  }
  const now = document.querySelector(".tab-body .lit");
  if (now !== lit) now?.scrollIntoView({ block: "nearest" });
  lit = now;
}).observe(document.body, { childList: true, subtree: true, attributeFilter: ["class"] });
