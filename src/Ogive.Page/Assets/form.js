// The options of an analysis, made from its declaration.
import { button, byId, checkbox, el, pickFiles, select } from "./dom.js";
import { analysis, changed, say, setValue, state } from "./state.js";
import { discard, keep, readFiles } from "./upload.js";

/** How long typing must pause before the result follows, in milliseconds. */
const PAUSE = 350;

let isAdvancedOpen = false;

export function options() {
  const { values } = state.work;
  /**
   * Columns are chosen over the table, so their fields are for the rare case only. An option that is in force is never
   * hidden.
   * @param {MenuSetting} setting
   */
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
    advanced(settings.filter(isFolded)),
    el("datalist", { id: "columns" }),
  ];
}

/** @param {MenuSetting[]} settings */
function advanced(settings) {
  const details = el(
    "details",
    { id: "advanced", open: isAdvancedOpen },
    el("summary", {}, say("advanced")),
    settings.map(field),
  );
  details.ontoggle = () => {
    isAdvancedOpen = details.open;
  };
  return details;
}

/**
 * Acts on a click on a warning's remedy: sets its value or, where only the user can know that, leads to the option.
 * @param {Event} click
 */
export function applyRemedy({ target }) {
  if (!(target instanceof HTMLElement)) return;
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

/**
 * A text field whose every change is kept at once, and acted on when the typing pauses or ends.
 * @param {Properties<HTMLInputElement>} properties
 * @param {(text: string) => void} store
 */
export function textInput(properties, store) {
  /** @type {number | undefined} */
  let timer;
  const settle = () => {
    if (!timer) return;
    clearTimeout(timer);
    timer = undefined;
    changed();
  };
  const input = el("input", { type: "text", autocomplete: "off", spellcheck: false, onchange: settle, ...properties });
  input.oninput = () => {
    store(input.value.trim());
    clearTimeout(timer);
    timer = setTimeout(settle, PAUSE);
  };
  return input;
}

/** @param {MenuSetting} setting */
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

/**
 * @param {MenuSetting} setting
 * @param {{ id: string, "aria-describedby": string }} properties
 */
function control(setting, properties) {
  const value = state.work.values[setting.name] ?? "";
  /** @param {string} next */
  const set = next => {
    setValue(setting.name, next === setting.default ? "" : next);
    changed({ redraw: "options" });
  };
  switch (setting.kind) {
    case "flag":
      return checkbox({ ...properties, checked: value === "true" }, isOn => set(isOn ? "true" : ""));
    case "choice":
      return select(
        { ...properties, value: value || (setting.default ?? "") },
        set,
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

/**
 * @param {MenuSetting} setting
 * @param {string} name
 */
async function toggleFile(setting, name) {
  const [file] = name ? [] : await readFiles(await pickFiles({ multiple: false }), state.work.files);
  if (name && !state.work.data.includes(name)) discard(name);
  setValue(setting.name, file ? keep(file) : "");
  changed({ redraw: "options" });
}
