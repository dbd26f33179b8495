/** The families of key conventions. iOS counts as a Mac, and whatever is unknown as Linux. */
export type System = "mac" | "windows" | "linux";

interface Host {
  navigator?: { platform?: string; userAgent?: string };
}

export function currentSystem(): System {
  const { navigator } = globalThis as Host;
  const names = `${navigator?.platform} ${navigator?.userAgent}`;
  return /Mac|iP(hone|ad)/.test(names) ? "mac" : /Win/.test(names) ? "windows" : "linux";
}
