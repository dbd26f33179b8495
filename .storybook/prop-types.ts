import type { StoryContextForEnhancers, StrictArgTypes } from "storybook/internal/types";

interface Documented {
  __docgenInfo?: { props?: Record<string, { tsType?: { name: string; raw?: string } } | undefined> };
}

/** Gives each prop's type as its source spells it, where Storybook would say only "union" or "Partial". */
export function spellTypes({ component, argTypes }: StoryContextForEnhancers): StrictArgTypes {
  const props = (component as Documented | undefined)?.__docgenInfo?.props;
  const spelled = { ...argTypes };
  for (const [name, argType] of Object.entries(argTypes)) {
    const type = props?.[name]?.tsType;
    if (!type?.raw || argType.table?.type?.summary !== type.name) continue;
    const summary = type.raw.replace(/ \| undefined$/, "");
    spelled[name] = { ...argType, table: { ...argType.table, type: { summary } } };
  }
  return spelled;
}
