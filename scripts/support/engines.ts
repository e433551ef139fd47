import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import puppeteer from "puppeteer-core";
import { onPath } from "../browser.mjs";
import { freePort, launch } from "./processes";

// Playwright drives only its own builds of these engines, so the system's are driven by WebDriver.

export interface Driven {
  open: (url: string) => Promise<unknown>;
  evaluate: (expression: string) => Promise<unknown>;
  /** Into whatever has the focus. */
  type: (keys: string) => Promise<unknown>;
  close: () => Promise<unknown>;
}

async function firefox(): Promise<Driven | undefined> {
  const executablePath = onPath(["firefox-esr", "firefox"]);
  if (!executablePath) return undefined;
  const browser = await puppeteer.launch({ browser: "firefox", executablePath });
  const page = await browser.newPage();
  return {
    open: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    type: (keys) => page.keyboard.type(keys),
    close: () => browser.close(),
  };
}

function miniBrowser(): string | undefined {
  const folders = existsSync("/usr/lib") ? readdirSync("/usr/lib") : [];
  return folders
    .flatMap((folder) =>
      ["4.1", "4.0"].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`),
    )
    .find(existsSync);
}

async function webkit(): Promise<Driven | undefined> {
  const binary = miniBrowser();
  if (!binary || !onPath(["WebKitWebDriver"]) || !onPath(["Xvfb"])) return undefined;
  const screen = spawn("Xvfb", ["-displayfd", "1"], { stdio: ["ignore", "pipe", "ignore"] });
  process.on("exit", () => screen.kill());
  const [display] = await once(screen.stdout, "data");
  const port = await freePort();
  const driver = await launch({
    command: ["WebKitWebDriver", `--port=${port}`],
    port,
    env: { DISPLAY: `:${String(display).trim()}` },
  });
  const send = async (path: string, body?: object): Promise<{ sessionId?: string }> => {
    const reply = await fetch(`${driver.origin}/session${path}`, {
      method: body ? "POST" : "DELETE",
      body: JSON.stringify(body),
    });
    if (!reply.ok) throw new Error(await reply.text());
    return (await reply.json()).value;
  };
  const options = { "webkitgtk:browserOptions": { binary, args: ["--automation"] } };
  const { sessionId } = await send("", { capabilities: { alwaysMatch: options } });
  return {
    open: (url) => send(`/${sessionId}/url`, { url }),
    evaluate: (expression) =>
      send(`/${sessionId}/execute/sync`, { script: `return ${expression}`, args: [] }),
    type: (keys) => {
      const actions = [...keys].flatMap((value) =>
        ["keyDown", "keyUp"].map((type) => ({ type, value })),
      );
      return send(`/${sessionId}/actions`, { actions: [{ type: "key", id: "keyboard", actions }] });
    },
    close: () => send(`/${sessionId}`).finally(() => driver.stop()),
  };
}

/** Each starts its browser, or gives nothing if it is not installed. */
export const ENGINES = { Firefox: firefox, WebKit: webkit };
