// Counts React's commits, by the hook for developer tools that production builds keep. Import it before React.
export let commits = 0;

Object.assign(globalThis, {
  __REACT_DEVTOOLS_GLOBAL_HOOK__: { supportsFiber: true, inject: () => 1, onCommitFiberRoot: () => void commits++ },
});
