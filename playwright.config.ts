import { defineConfig } from '@playwright/test';
import { launchOptions } from './bench/find-browser.ts';

export default defineConfig({
  testDir: 'e2e',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  // WebGL runs in software here, and takes every core it can get.
  workers: 1,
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
