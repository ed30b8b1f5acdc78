// Fills a search box's list with suggestions from the catalogue, as someone types.
"use strict";

for (const box of document.querySelectorAll("input[list=suggestions]")) {
  const PAUSE_MS = 150;
  let timer;
  const suggest = async () => {
    const typed = box.value;
    const response = await fetch(`${box.form.getAttribute("action")}?${new URLSearchParams({ suggest: typed })}`);
    if (!response.ok) return;
    const texts = await response.json();
    if (typed === box.value) box.list.replaceChildren(...texts.map((text) => Object.assign(document.createElement("option"), { value: text })));
  };
  box.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => suggest().catch(() => box.list.replaceChildren()), PAUSE_MS);
  });
}
