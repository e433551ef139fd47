import { defineConfig } from "@playwright/test";
import { QUIET_FLAGS } from "./scripts/browser.mjs";

export default defineConfig({
  testDir: "e2e",
  outputDir: "test-results/browser",
  globalSetup: "./e2e/support/start-site.ts",
  reporter: [["list"], ["json", { outputFile: "test-results/browser.json" }]],
  forbidOnly: true,
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 15_000 },
  use: {
    // Set by the global setup, before the workers read this file.
    baseURL: process.env.TEST_SITE,
    viewport: { width: 1280, height: 800 },
    launchOptions: { executablePath: process.env.CHROMIUM_PATH, args: QUIET_FLAGS },
  },
});
