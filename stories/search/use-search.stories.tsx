import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, waitFor } from "storybook/test";
import { example, source } from "../kit/docs.js";
import { LOGBOOK } from "./samples.js";
import { SearchBar } from "./search-bar.js";
import code from "./search-bar.tsx?raw";
import { TaggedTimes } from "./tagged-times.js";
import timesCode from "./tagged-times.tsx?raw";

const meta = {
  title: "Hooks/useSearch",
  component: SearchBar,
  tags: ["autodocs"],
  args: { value: LOGBOOK, noCase: true, wholeWord: false, regexp: false, incremental: false },
  argTypes: {
    value: { table: { disable: true } },
    noCase: { description: "Whether capitals and small letters match each other." },
    wholeWord: { description: "Whether only whole words match." },
    regexp: { description: "Whether the query is a regular expression." },
    incremental: { description: "Whether a new query selects the first match from the cursor, as a find bar does." },
  },
  parameters: source(
    code,
    "`useSearch(text, query, options?)` highlights every match and follows edits. It gives `count`, `current`, `currentIndex`, `matches`, `searching`, `wrapped` and `error`, with `next`, `previous`, `replace` and `replaceAll`.",
  ),
} satisfies Meta<typeof SearchBar>;

export default meta;
type Story = StoryObj<typeof meta>;

export const YourOwnBar: Story = {
  name: "Your own search bar",
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(await canvas.findByRole("button", { name: "Next" }));
    await waitFor(() => expect(canvas.getByText("At 4.11")).toBeVisible());
  },
};

/** `tagMatches` keeps a tag of your own on a pattern. Type a time such as 21:30. */
export const TagMatches: Story = {
  name: "tagMatches",
  render: ({ value }) => <TaggedTimes value={value} />,
  parameters: example(timesCode),
  play: async ({ canvas }) => {
    await waitFor(() => expect(canvas.getByText("05:40")).toHaveStyle({ fontWeight: "700" }));
  },
};
