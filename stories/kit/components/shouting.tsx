import { type ReactNode, useState } from "react";
import { TextView } from "tktext/react";

export function Shouting(): ReactNode {
  const [value, setValue] = useState("WHATEVER YOU TYPE HERE, THE PARENT TURNS INTO CAPITALS.");
  return <TextView value={value} onChange={(next) => setValue(next.toUpperCase())} height={3} aria-label="Telegram" />;
}
