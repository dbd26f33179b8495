import { CURRENT_STORY_WAS_SET, STORY_PREPARED } from "storybook/internal/core-events";
import { addons, types } from "storybook/manager-api";
import { themes } from "storybook/theming";

addons.setConfig({ theme: { ...themes.normal, brandTitle: "tktext", brandUrl: "./", brandTarget: "_self" } });

// An app needs the whole height, and other stories need their controls. Storybook's `layoutCustomisations`
// would hide the panel for good, and an app's code with it, so this only closes and opens it on the way in and out.
addons.register("tktext/panel", (api) => {
  let wasApp: boolean | undefined;
  api.on(CURRENT_STORY_WAS_SET, ({ storyId }: { storyId: string }) => {
    const isApp = storyId.startsWith("apps-");
    if (isApp !== wasApp && !api.getIsFullscreen()) api.togglePanel(!isApp);
    wasApp = isApp;
  });
});

const CODE_TAB = "storybook/docs/panel";

// Storybook leaves the panel blank when a story turns off the chosen tab. The code stands in until that tab is back.
addons.register("tktext/tab", (api) => {
  let displaced: string | undefined;
  api.on(STORY_PREPARED, ({ parameters }: { parameters: Record<string, { disable?: boolean } | undefined> }) => {
    const selected = api.getSelectedPanel();
    const chosen = selected === CODE_TAB ? (displaced ?? selected) : selected;
    const key = api.getElements(types.PANEL)[chosen]?.paramKey;
    displaced = key && parameters[key]?.disable ? chosen : undefined;
    api.setSelectedPanel(displaced ? CODE_TAB : chosen);
  });
});
