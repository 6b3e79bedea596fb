// Keeping every table of a result whole on a narrow screen.

/** A cell of more letters than this takes a line of its own. */
const LONG = 24;

/** Lists the rows of each table that would be clipped. A table that fits is left as it is. */
function fitTables() {
  const holders = [...document.querySelectorAll("#main .scroll")];
  holders.forEach(holder => holder.classList.remove("listed"));
  for (const holder of holders.filter(each => each.scrollWidth > each.clientWidth + 1)) {
    const labels = [...holder.querySelectorAll("thead th")].map(header => header.textContent);
    for (const cell of holder.querySelectorAll("td")) {
      cell.dataset.label = labels[cell.cellIndex] ?? "";
      cell.classList.toggle("long", cell.textContent.length > LONG);
    }
    holder.classList.add("listed");
  }
}

/** @type {[table: Element | null, width: number]} */
let fitted = [null, 0];

export function watchTables() {
  const refit = () => {
    const first = document.querySelector("#main .scroll");
    if (first === fitted[0] && innerWidth === fitted[1]) return;
    fitted = [first, innerWidth];
    fitTables();
  };
  addEventListener("redraw", refit);
  addEventListener("resize", refit);
  addEventListener("toggle", fitTables, { capture: true });
}
