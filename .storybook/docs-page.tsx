import { Controls, Description, Primary, Stories, Title } from "@storybook/addon-docs/blocks";
import type { ReactNode } from "react";

/** Storybook's own page shows the first story twice, and its description only the second time. */
export function DocsPage(): ReactNode {
  return (
    <>
      <Title />
      <Description of="meta" />
      <Description of="story" />
      <Primary />
      <Controls />
      <Stories title="More examples" includePrimary={false} />
    </>
  );
}
