// Shows a plot's values at once, where the browser's own tooltip would take a second.
import { byId } from "./dom.js";

export function watchPlots() {
  const tip = byId("tip");
  addEventListener("pointerover", ({ target }) => {
    const title = target.matches?.(".plot circle") && target.querySelector("title");
    if (title) {
      target.dataset.tip = title.textContent;
      title.remove();
    }
    tip.hidden = !target.dataset?.tip;
    if (tip.hidden) return;
    tip.textContent = target.dataset.tip;
    const { left, top } = target.getBoundingClientRect();
    tip.style.left = `${Math.max(4, Math.min(left + 14, innerWidth - tip.offsetWidth - 4))}px`;
    tip.style.top = `${Math.max(4, top - tip.offsetHeight - 2)}px`;
  });
}
