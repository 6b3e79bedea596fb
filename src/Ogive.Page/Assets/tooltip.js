// Shows a plot's values at once, where the browser's own tooltip would take a second.
import { byId } from "./dom.js";

export function watchPlots() {
  const tip = byId("tip");
  addEventListener("pointerover", ({ target }) => {
    const point = target instanceof SVGElement && target.matches(".plot circle") ? target : null;
    const title = point?.querySelector("title");
    if (point && title) {
      point.dataset.tip = title.textContent;
      title.remove();
    }
    tip.hidden = !point?.dataset.tip;
    if (!point?.dataset.tip) return;
    tip.textContent = point.dataset.tip;
    const { left, top } = point.getBoundingClientRect();
    tip.style.left = `${Math.max(4, Math.min(left + 14, innerWidth - tip.offsetWidth - 4))}px`;
    tip.style.top = `${Math.max(4, top - tip.offsetHeight - 2)}px`;
  });
}
