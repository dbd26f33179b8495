import { DocsContainer, type DocsContainerProps } from "@storybook/addon-docs/blocks";
import { type PropsWithChildren, type ReactNode, useSyncExternalStore } from "react";
import { GLOBALS_UPDATED, SET_GLOBALS } from "storybook/internal/core-events";
import { addons } from "storybook/preview-api";
import { themes } from "storybook/theming";

const root = document.documentElement;

export function applyTheme({ globals }: { globals: Record<string, unknown> }): void {
  root.dataset.theme = globals.theme === "dark" ? "dark" : "light";
}

// A docs page with no story runs no decorator.
for (const event of [SET_GLOBALS, GLOBALS_UPDATED]) addons.getChannel().on(event, applyTheme);

function watchTheme(listener: () => void): () => void {
  const observer = new MutationObserver(listener);
  observer.observe(root, { attributeFilter: ["data-theme"] });
  return () => observer.disconnect();
}

export function ThemedDocs(props: PropsWithChildren<DocsContainerProps>): ReactNode {
  const dark = useSyncExternalStore(watchTheme, () => root.dataset.theme === "dark");
  return <DocsContainer {...props} theme={dark ? themes.dark : themes.light} />;
}
