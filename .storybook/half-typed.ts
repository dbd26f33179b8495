import type { Decorator } from "@storybook/react-vite";
import { createText, TextError } from "tktext";

function isRefused(option: "font" | "background", value: string): boolean {
  try {
    createText("", { [option]: value });
    return false;
  } catch (error) {
    if (error instanceof TextError) return true;
    throw error;
  }
}

/** A control hands over each keystroke. A font or colour that is not yet whole would throw, and end the story. */
export const skipHalfTyped: Decorator = (story, { args, argTypes }) => {
  const whole = Object.entries(args).filter(([name, value]) => {
    if (typeof value !== "string") return true;
    if (name === "font") return !isRefused("font", value);
    const control = argTypes[name]?.control;
    return !(typeof control === "object" && control.type === "color" && isRefused("background", value));
  });
  return story({ args: Object.fromEntries(whole) });
};
