import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-var": "error",
      "prefer-const": "error",
      // A Java signature can force a parameter that the JavaScript has no use for.
      "no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
];
