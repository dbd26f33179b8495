import type { Preview } from "@storybook/react-vite";
import { DocsPage } from "./docs-page.js";
import { skipHalfTyped } from "./half-typed.js";
import "./preview.css";
import { spellTypes } from "./prop-types.js";
import { applyTheme, ThemedDocs } from "./theme.js";

const preview: Preview = {
  globalTypes: {
    theme: {
      description: "Colour scheme",
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: "light", title: "Light", icon: "sun" },
          { value: "dark", title: "Dark", icon: "moon" },
        ],
      },
    },
  },
  initialGlobals: { theme: "light" },
  decorators: [
    skipHalfTyped,
    (story, context) => {
      applyTheme(context);
      return story();
    },
  ],
  argTypesEnhancers: [spellTypes],
  parameters: {
    // A story that logs an action turns the panel on.
    actions: { disable: true },
    a11y: { test: "error" },
    controls: { expanded: true },
    docs: { container: ThemedDocs, page: DocsPage, codePanel: true },
    options: {
      storySort: {
        order: [
          "Introduction",
          "Apps",
          [
            "Notepad",
            "Code editor",
            "Rich text",
            "Markdown",
            "Writing room",
            "Hypertext",
            "Log viewer",
            "Split view",
            "Playground",
          ],
          "Examples",
          "Components",
          ["TextView", "LineNumbers"],
          "Hooks",
          ["useText", "useTag", "useMark", "useTextState", "useBinding", "useTextEvent", "usePeer", "useWidget"],
          "Display",
        ],
      },
    },
  },
};

export default preview;
