import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** WebDriver's code points for the keys that type nothing. */
const KEYS = {
  Backspace: "\ue003",
  Tab: "\ue004",
  Enter: "\ue006",
  Shift: "\ue008",
  Control: "\ue009",
  End: "\ue010",
  Home: "\ue011",
  ArrowLeft: "\ue012",
  ArrowUp: "\ue013",
  Delete: "\ue017",
};
const PATIENCE_MS = 180_000;
/** Longer than the time within which two clicks are a double click. */
const BETWEEN_CLICKS = { type: "pause", duration: 600 };

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts the driver with a display of its own, as a process group that can be ended whole. */
async function startDriver(findProgram, atExit) {
  const port = await freePort();
  const command = [findProgram("WebKitWebDriver"), `--port=${port}`, "--host=127.0.0.1"];
  const scratch = mkdtempSync(join(tmpdir(), "tktext-webkit-"));
  const driver = spawn(findProgram("xvfb-run"), ["-a", "-f", join(scratch, "Xauthority"), ...command], {
    detached: true,
    stdio: "ignore",
  });
  const ended = once(driver, "exit");
  atExit(async () => {
    if (driver.exitCode === null) process.kill(-driver.pid, "SIGTERM");
    await ended;
    rmSync(scratch, { recursive: true, force: true });
  });

  const address = `http://127.0.0.1:${port}`;
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await fetch(`${address}/status`).catch(() => false))) {
    if (driver.exitCode !== null || Date.now() > deadline) throw new Error("WebKitWebDriver did not start");
    await sleep(200);
  }
  return async (path, body, method = "POST") => {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const response = await fetch(address + path, { method, body: JSON.stringify(body), signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
}

export async function launchWebKit(findProgram, atExit) {
  const request = await startDriver(findProgram, atExit);
  const { sessionId } = await request("/session", { capabilities: { alwaysMatch: {} } });
  const session = `/session/${sessionId}`;
  atExit(() => request(session, undefined, "DELETE"));

  const act = (type, actions) => request(`${session}/actions`, { actions: [{ type, id: type, actions }] });
  const move = (place) => ({ type: "pointerMove", ...place });
  const [down, up] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
  return {
    open: (url) => request(`${session}/url`, { url }),
    run: (expression) => request(`${session}/execute/sync`, { script: `return (${expression})`, args: [] }),
    keys: (steps) =>
      act(
        "key",
        steps.map(({ type, key }) => ({ type, value: KEYS[key] ?? key })),
      ),
    click: (place, count) => act("pointer", [BETWEEN_CLICKS, move(place), ...Array(count).fill([down, up]).flat()]),
    drag: (from, to) => act("pointer", [BETWEEN_CLICKS, move(from), down, move(to), up]),
    wheel: (place, deltaY) => act("wheel", [{ type: "scroll", ...place, deltaX: 0, deltaY }]),
  };
}
