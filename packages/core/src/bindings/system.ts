/** The families of key conventions. iOS counts as a Mac, and whatever is unknown as Linux. */
export type System = "mac" | "windows" | "linux";

interface Host {
  navigator?: { platform?: string; userAgent?: string };
}

let known: readonly [platform: string | undefined, system: System] | undefined;

/** It is worked out again only for another `platform`, which a test may pretend to have. */
export function currentSystem(): System {
  const { navigator } = globalThis as Host;
  const platform = navigator?.platform;
  if (!known || known[0] !== platform) {
    const names = `${platform} ${navigator?.userAgent}`;
    known = [platform, /Mac|iP(hone|ad)/.test(names) ? "mac" : /Win/.test(names) ? "windows" : "linux"];
  }
  return known[1];
}
