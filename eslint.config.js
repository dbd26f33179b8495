import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import hooks from "eslint-plugin-react-hooks";
import { defineConfig, includeIgnoreFile } from "eslint/config";
import { fileURLToPath } from "node:url";
import ts from "typescript-eslint";

const root = fileURLToPath(new URL(".", import.meta.url));
const typedBy = (project) => ({ parserOptions: { project, tsconfigRootDir: root } });

const OWN_NAME = { regex: "^tktext(/|$)", message: "Inside the package, import by relative path." };
const REACT = { regex: "(^|/)react(-dom)?(/|$)|^zustand$", message: "Only packages/react may use React." };
const DOM = { regex: "(^|/)dom/", message: "The core may not import the view." };
const forbid = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] });

export default defineConfig(
  includeIgnoreFile(`${root}.gitignore`),
  js.configs.recommended,
  {
    files: ["**/*.{js,mjs}"],
    rules: { "no-undef": "off" },
  },
  {
    files: ["**/*.{ts,tsx}"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: typedBy("tsconfig.json"),
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["packages/react/**/*.{ts,tsx}", "stories/**/*.{ts,tsx}"],
    extends: [hooks.configs.flat.recommended],
  },
  {
    files: ["packages/**/*.{ts,tsx}"],
    languageOptions: typedBy("tsconfig.build.json"),
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts", ".tsx", ".js"] } })],
    },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      ...forbid(OWN_NAME),
    },
  },

  // The layers: React may import the view, and the view the core, but never the other way.
  { files: ["packages/core/src/**"], rules: forbid(OWN_NAME, REACT, DOM) },
  { files: ["packages/core/src/dom/**"], rules: forbid(OWN_NAME, REACT) },
  {
    files: ["stories/**/*.{ts,tsx}"],
    rules: forbid({ regex: "/packages/", message: "Stories use the public entries alone." }),
  },

  {
    files: ["{test,bench}/**/*.{ts,tsx}"],
    languageOptions: typedBy("test/tsconfig.json"),
    // Tests carry no annotations, and pass bad values on purpose.
    rules: {
      "@typescript-eslint/no-unsafe-argument": "off",
      "@typescript-eslint/no-unsafe-assignment": "off",
      "@typescript-eslint/no-unsafe-call": "off",
      "@typescript-eslint/no-unsafe-member-access": "off",
      "@typescript-eslint/no-unsafe-return": "off",
      "@typescript-eslint/unbound-method": "off",
    },
  },
);
