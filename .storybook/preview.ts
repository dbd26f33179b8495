import type { Preview } from "@storybook/react-vite";
import "./preview.css";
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
    (story, context) => {
      applyTheme(context);
      return story();
    },
  ],
  parameters: {
    a11y: { test: "error" },
    controls: { expanded: true },
    docs: { container: ThemedDocs, codePanel: true },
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
