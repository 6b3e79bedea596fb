// The options of an analysis, made from its declaration.
import { button, byId, el, pickFiles } from "./dom.js";
import { analysis, changed, say, setValue, state } from "./state.js";
import { discard, keep, readFiles } from "./upload.js";

/** How long typing must pause before the result follows, in milliseconds. */
const PAUSE = 350;

let isAdvancedOpen = false;

export function options() {
  // Columns are chosen over the table, so their fields are for the rare case only. An option that is in force is never hidden.
  const { values } = state.work;
  const isFolded = setting => (setting.isAdvanced || setting.kind === "column") && !(setting.name in values);
  const { settings } = analysis();
  const canCompare = settings.some(setting => setting.name === "curve" && setting.choices.includes("all"));
  const compare = () => {
    setValue("curve", values.curve === "all" ? "" : "all");
    changed({ redraw: "options" });
  };
  return [
    el("h2", {}, say("options")),
    settings.filter(setting => !isFolded(setting)).map(field),
    canCompare &&
      button(say(values.curve === "all" ? "oneCurve" : "compareCurves"), compare, {
        id: "compare-curves",
        className: "quiet",
      }),
    el(
      "details",
      {
        id: "advanced",
        open: isAdvancedOpen,
        ontoggle: event => {
          isAdvancedOpen = event.target.open;
        },
      },
      el("summary", {}, say("advanced")),
      settings.filter(isFolded).map(field),
    ),
    el("datalist", { id: "columns" }),
  ];
}

/** Acts on a click on a warning's remedy: sets its value or, where only the user can know that, leads to the option. */
export function applyRemedy({ target }) {
  const { setting, value } = target.dataset;
  if (!setting) return;
  if (value) {
    setValue(setting, value);
    changed({ redraw: "options" });
    return;
  }
  const control = byId(`option-${setting}`);
  control.closest("details")?.setAttribute("open", "");
  control.focus();
}

/** A text field whose every change is kept at once, and acted on when the typing pauses or ends. */
export function textInput(properties, store) {
  let timer;
  const settle = () => {
    if (!timer) return;
    timer = clearTimeout(timer);
    changed();
  };
  const oninput = event => {
    store(event.target.value.trim());
    clearTimeout(timer);
    timer = setTimeout(settle, PAUSE);
  };
  return el("input", {
    type: "text",
    autocomplete: "off",
    spellcheck: false,
    oninput,
    onchange: settle,
    ...properties,
  });
}

function field(setting) {
  const id = `option-${setting.name}`;
  return el(
    "div",
    { className: "field", title: setting.help },
    el("label", { htmlFor: id }, setting.label),
    control(setting, { id, "aria-describedby": `${id}-help` }),
    el("p", { id: `${id}-help`, className: "small" }, setting.help, " ", el("code", {}, `--${setting.name}`)),
  );
}

function control(setting, properties) {
  const value = state.work.values[setting.name] ?? "";
  const set = next => {
    setValue(setting.name, next === setting.default ? "" : next);
    changed({ redraw: "options" });
  };
  switch (setting.kind) {
    case "flag":
      return el("input", {
        ...properties,
        type: "checkbox",
        checked: value === "true",
        onchange: event => set(event.target.checked ? "true" : ""),
      });
    case "choice":
      return el(
        "select",
        { ...properties, value: value || (setting.default ?? ""), onchange: event => set(event.target.value) },
        setting.default === null && el("option", { value: "" }, say("automatic")),
        setting.choices.map(name => el("option", { value: name }, name)),
      );
    case "file":
      return button(value ? `${value} ×` : say("choose"), () => toggleFile(setting, value), {
        ...properties,
        "aria-label": value ? say("remove", value) : `${setting.label}: ${say("choose")}`,
      });
    default: {
      const list =
        setting.kind === "column" ? "columns" : setting.choices.length > 0 ? `${properties.id}-choices` : null;
      return [
        textInput(
          {
            ...properties,
            value,
            list,
            placeholder: setting.default ?? (setting.kind === "column" ? say("automatic") : ""),
          },
          text => setValue(setting.name, text),
        ),
        setting.choices.length > 0 &&
          el(
            "datalist",
            { id: list },
            setting.choices.map(name => el("option", { value: name })),
          ),
      ];
    }
  }
}

async function toggleFile(setting, name) {
  const [file] = name ? [] : await readFiles(await pickFiles({ multiple: false }), state.work.files);
  if (name && !state.work.data.includes(name)) discard(name);
  setValue(setting.name, file ? keep(file) : "");
  changed({ redraw: "options" });
}
