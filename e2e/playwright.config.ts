import { defineConfig } from '@playwright/test'

/** Names for loopback that browsers do not count as a secure context. */
const INTRANET_NAME = ['--no-proxy-server', '--host-resolver-rules=MAP *.test 127.0.0.1']

/** These keep one worker for long. If they began last, the other core would be idle meanwhile. */
const LONGEST = ['{habits,install,cluster,faults}/*.spec.ts', '{team,commands}.spec.ts']

export default defineConfig({
  testDir: 'tests',
  projects: [{ testMatch: LONGEST }, { testIgnore: LONGEST }],
  globalSetup: './support/buildAll.ts',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  reporter: 'list',
  // These limits only catch a hang.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    launchOptions: {
      executablePath: process.env['PORTICO_CHROMIUM'],
      args: ['--disable-gpu', ...INTRANET_NAME],
    },
    viewport: { width: 1280, height: 800 },
    locale: 'en-US',
    // Painting transitions in software is slow. The tests of popups and tabs turn them on again.
    reducedMotion: 'reduce',
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
  },
})
