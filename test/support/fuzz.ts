/** Seeded settings for a property. `FUZZ_TIMES` multiplies its runs, and `FUZZ_SEED` asks for other ones. */
export const runs = (usual: number) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: usual * Number(process.env.FUZZ_TIMES ?? 1),
});
