import puppeteer from "puppeteer-core";

const SWITCHED_OFF = [
  "network.captive-portal-service.enabled",
  "network.connectivity-service.enabled",
  "toolkit.telemetry.enabled",
  "toolkit.telemetry.unified",
  "datareporting.usage.uploadEnabled",
  "app.update.enabled",
  "app.normandy.enabled",
  "extensions.systemAddon.update.enabled",
  "browser.region.update.enabled",
  "dom.push.connection.enabled",
];

/** With these, Firefox talks to nothing but the test's server. */
const OFFLINE = {
  ...Object.fromEntries(SWITCHED_OFF.map((name) => [name, false])),
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "browser.region.network.url": "",
  "services.settings.server": "data:,#remote-settings-dummy/v1",
};

export async function launchFirefox(findProgram, atExit) {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram("firefox-esr", "firefox"),
    headless: true,
    timeout: 180_000,
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" },
    extraPrefsFirefox: OFFLINE,
  });
  atExit(() => browser.close());
  const page = await browser.newPage();
  const { mouse, keyboard } = page;
  return {
    open: (url) => page.goto(url, { timeout: 120_000 }),
    run: (expression) => page.evaluate(expression),
    async keys(steps) {
      for (const { type, key } of steps) await (type === "keyDown" ? keyboard.down(key) : keyboard.up(key));
    },
    click: ({ x, y }, count) => mouse.click(x, y, { count }),
    async drag(from, to) {
      await mouse.move(from.x, from.y);
      await mouse.down();
      await mouse.move(to.x, to.y, { steps: 3 });
      await mouse.up();
    },
    async wheel({ x, y }, deltaY) {
      await mouse.move(x, y);
      await mouse.wheel({ deltaY });
    },
  };
}
