import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["artifacts/", "src/Ogive.Page/Assets/preact.js"] },
  js.configs.recommended,
  {
    files: ["src/Ogive.Page/Assets/*.js", "src/Ogive.Browser/Scripts/*.js"],
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" },
  },
];
