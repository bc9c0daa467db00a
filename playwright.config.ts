import { defineConfig } from '@playwright/test';
import { launchOptions } from './bench/find-browser.ts';

export default defineConfig({
  testDir: 'e2e',
  timeout: 180_000,
  expect: { timeout: 45_000 },
  // WebGL may run in software, and then more than two at once only slow each other.
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 720 },
    // Each test would otherwise fetch the whole build. The offline tests allow it.
    serviceWorkers: 'block',
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: await launchOptions(),
  },
});
