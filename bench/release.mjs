// The page against that of an earlier release, in the same Chromium and in turns: the time to the
// first answer, and the time to solve a long table.
import { chromium } from "@playwright/test";
import { once } from "node:events";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { fail, output } from "../scripts/shell.mjs";
import { chromiumOptions, readText } from "../scripts/tools.mjs";
import { itemsFile } from "./items.mjs";
import { RELEASE, quantile, report, rounded, verdict } from "./report.mjs";

const SCRIPT = "pkg/lotlab-embed.js";
/** Chromium keeps a script's compiled code from its second load, and uses it from the third. */
const WARM_UP_ROUNDS = 3;
const START_ROUNDS = 15;
const TABLE_ROUNDS = 5;
const TABLE_ROWS = 100_000;
/** 20 Mbit/s in bytes a second, with a round trip of 20 ms. */
const LINK = { offline: false, latency: 20, downloadThroughput: 20e6 / 8, uploadThroughput: -1 };
/** In milliseconds. It only ends a hang. */
const TIMEOUT = 120_000;

const readReleased = (path) =>
  output("git", ["show", `${RELEASE}:${path}`]) ?? fail(`This clone lacks commit ${RELEASE}.`);

/** Serves the page and its script as a web host does: gzipped, and free to be cached. */
async function host(read) {
  const files = {
    "/": { type: "text/html", body: gzipSync(read("index.html")) },
    [`/${SCRIPT}`]: { type: "text/javascript", body: gzipSync(read(SCRIPT)) },
  };
  const server = createServer(({ url }, response) => {
    if (!Object.hasOwn(files, url)) return response.writeHead(404).end();
    const { type, body } = files[url];
    const headers = { "content-encoding": "gzip", "cache-control": "max-age=3600" };
    response.writeHead(200, { "content-type": type, ...headers }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { server, address: `http://127.0.0.1:${server.address().port}/` };
}

/**
 * Hands `use` a function that gives the median of a timing for each side.
 * Every timing has a new tab, in a profile with a cache on disk.
 */
async function withBothPages(use) {
  const sites = { released: await host(readReleased), present: await host(readText) };
  const viewport = { width: 1366, height: 768 };
  const profile = await chromium.launchPersistentContext("", { ...chromiumOptions(), viewport });
  profile.setDefaultTimeout(TIMEOUT);
  const inTurns = async (rounds, time) => {
    const times = { released: [], present: [] };
    for (let round = 0; round < rounds; round++) {
      for (const [side, { address }] of Object.entries(sites)) {
        const page = await profile.newPage();
        times[side].push(await time(page, address));
        await page.close();
      }
    }
    return { released: quantile(times.released, 0.5), present: quantile(times.present, 0.5) };
  };
  try {
    await use(inTurns);
  } finally {
    await profile.close();
    for (const { server } of Object.values(sites)) server.close().closeAllConnections();
  }
}

function comparison(work, { released, present }, most) {
  const ratio = present / released;
  return {
    work,
    [`${RELEASE}, ms`]: rounded(released),
    "now, ms": rounded(present),
    ratio: rounded(ratio),
    target: most === undefined ? "none" : verdict(ratio <= most),
  };
}

/** Runs in the page before it loads: notes when the frame with the first answer has been painted. */
function watchForAnswer() {
  window.firstAnswer = new Promise((resolve) => {
    const afterPaint = () =>
      scheduler.postTask(() => resolve(performance.now()), { priority: "user-blocking" });
    addEventListener("result", () => requestAnimationFrame(afterPaint), { once: true });
  });
}

async function timeFirstAnswer(page, address) {
  await page.addInitScript(watchForAnswer);
  await page.goto(address);
  return page.evaluate(() => window.firstAnswer);
}

async function timeColdFirstAnswer(page, address) {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Network.enable");
  await devTools.send("Network.clearBrowserCache");
  await devTools.send("Network.emulateNetworkConditions", LINK);
  return timeFirstAnswer(page, address);
}

export const start = () =>
  withBothPages(async (inTurns) => {
    await inTurns(WARM_UP_ROUNDS, timeFirstAnswer);
    const warm = await inTurns(START_ROUNDS, timeFirstAnswer);
    const cold = await inTurns(START_ROUNDS, timeColdFirstAnswer);
    report(`From navigation to the first answer. Target: 0.7 of ${RELEASE} from a warm cache.`, [
      comparison("a warm cache", warm, 0.7),
      comparison("a cold 20 Mbit/s link", cold),
    ]);
  });

/** Runs in the page: drops a file on the calculator, and waits for the table of its results. */
function dropTable(app, text) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], "items.csv"));
  return new Promise((resolve) => {
    const started = performance.now();
    const look = () => {
      const title = app.querySelector(".sheet h2")?.textContent;
      if (title) resolve({ title, milliseconds: performance.now() - started });
    };
    new MutationObserver(look).observe(app, { childList: true, subtree: true });
    app.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
}

async function timeTable(page, address) {
  await page.goto(address);
  await page.locator("select.models").selectOption("eoq");
  await page.locator(".proof[aria-hidden=false]").waitFor();
  const app = page.locator("lot-lab .app");
  const { title, milliseconds } = await app.evaluate(dropTable, itemsFile(TABLE_ROWS));
  const isAllSolved = title.replace(/\s/g, "").startsWith(`${TABLE_ROWS}of${TABLE_ROWS}`);
  if (!isAllSolved) throw new Error(`The page says "${title}".`);
  return milliseconds;
}

export const pageTable = () =>
  withBothPages(async (inTurns) => {
    report(`From a dropped file to its results. Target: no slower than ${RELEASE}.`, [
      comparison(`${TABLE_ROWS} eoq rows`, await inTurns(TABLE_ROUNDS, timeTable), 1),
    ]);
  });
