// The main job in WebKit, the engine of Safari, through WebKitGTK's WebDriver.
import { expect, test } from "@playwright/test";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { serveFile } from "../../scripts/serve.mjs";
import { webKitDriver } from "../../scripts/tools.mjs";
import { DUTTA_AND_KUMAR, bluePixels, selectField } from "./fixtures.mjs";

async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

/** Runs `use` with a function that sends a command to a new session. */
async function inWebKit(use) {
  const spare = createServer();
  const port = await listening(spare);
  await once(spare.close(), "close");
  const [command, ...parameters] = [...webKitDriver(), "--host=127.0.0.1", `--port=${port}`];
  const driver = spawn(command, parameters, { detached: true, stdio: "ignore" });
  const send = async (path, body) => {
    const request = body && { method: "POST", body: JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}/${path}`, request)).json();
    if (value?.error) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  try {
    await expect
      .poll(() =>
        send("status").then(
          ({ ready }) => ready,
          () => false,
        ),
      )
      .toBe(true);
    const { sessionId } = await send("session", { capabilities: {} });
    await use((path, body) => send(`session/${sessionId}/${path}`, body));
  } finally {
    process.kill(-driver.pid);
  }
}

test("in WebKit, a typed example gives its optimum and its front, and a seed its numbers", async () => {
  test.skip(process.platform !== "linux", "WebKitGTK's driver is for Linux.");
  const site = createServer(({ url }, response) => serveFile(url, response));
  const address = `http://127.0.0.1:${await listening(site)}/`;
  await inWebKit(async (send) => {
    const evaluate = (work, ...args) =>
      send("execute/sync", { script: `return (${work})(...arguments)`, args });
    const type = async (name, text) => {
      await expect.poll(() => evaluate(selectField, name)).toEqual(expect.any(String));
      const actions = [...text].flatMap((value) => [
        { type: "keyDown", value },
        { type: "keyUp", value },
      ]);
      await send("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
      await expect.poll(() => evaluate(selectField, name)).toBe(text);
    };
    const result = () => evaluate(() => document.querySelector("lot-lab").result);
    const showChart = (chart) =>
      document
        .querySelector("lot-lab")
        .shadowRoot.querySelector(`[data-chart="${chart}"]`)
        ?.scrollIntoView();
    const drawn = (chart) => () =>
      evaluate(showChart, chart).then(() => evaluate(bluePixels, chart));

    await send("url", { url: address });
    for (const [name, text] of Object.entries(DUTTA_AND_KUMAR)) await type(name, text);
    await expect.poll(async () => (await result())?.objective).toBeCloseTo(39.4336, 4);
    await expect.poll(drawn("stock")).toBeGreaterThan(100);
    await type("holding_slope", "[0.4, 2.5]");
    await expect.poll(async () => (await result())?.range?.[1]).toBeCloseTo(48.36, 2);
    await expect.poll(drawn("front")).toBeGreaterThan(100);

    await evaluate(() => {
      const exercise = { wording: "{demand}", vary: { demand: 30 } };
      const element = document.querySelector("lot-lab");
      element.setAttribute("seed", "20260417");
      element.scenario = {
        model: "eoq",
        params: { demand: "500 a month", ordering_cost: 8, holding_cost: 1 },
        exercise,
      };
    });
    const wording = () =>
      document.querySelector("lot-lab").shadowRoot.querySelector(".wording")?.textContent;
    await expect.poll(() => evaluate(wording)).toBe("480 a month");
  }).finally(() => site.close().closeAllConnections());
});
