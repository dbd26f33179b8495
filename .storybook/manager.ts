import { addons } from "storybook/manager-api";
import { themes } from "storybook/theming";

addons.setConfig({ theme: { ...themes.normal, brandTitle: "tktext", brandUrl: "./", brandTarget: "_self" } });
