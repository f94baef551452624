import { chromium } from '@playwright/test'
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { run } from '../toolchain/run.js'

/** The headless shell comes first, as it opens a page with far less work. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome-stable',
  'google-chrome',
]
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
]

/** The path of `PORTICO_CHROMIUM`, of an installed Chromium or Chrome, or of one that it installs. */
export function findChromium(): string {
  const found = process.env['PORTICO_CHROMIUM'] || findInstalled()
  if (found) return found

  const isRoot = process.getuid?.() === 0
  const installers = isRoot ? [installFromDebian, installFromPlaywright] : [installFromPlaywright]
  for (const install of installers) {
    try {
      install()
    } catch (error) {
      console.error(String(error))
    }
    const installed = findInstalled()
    if (installed) return installed
  }
  throw new Error('No Chromium or Chrome could be had. Install one, or set PORTICO_CHROMIUM.')
}

function findInstalled(): string | undefined {
  const folders = (process.env['PATH'] ?? '').split(delimiter)
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
  // Ubuntu's package is a script that fails until a snap is installed.
  const working = onPath.find((file) => existsSync(file) && !spawnSync(file, ['--version']).status)
  return working ?? [...USUAL_PLACES, chromium.executablePath()].find(existsSync)
}

function installFromDebian(): void {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  run('apt-get', ['update', '-qq'], { env })
  const packages = ['chromium-headless-shell', 'fonts-liberation']
  run('apt-get', ['install', '-qq', '--no-install-recommends', ...packages], {
    env,
    stdio: ['ignore', 'ignore', 'inherit'],
  })
}

function installFromPlaywright(): void {
  run('playwright', ['install', 'chromium', '--no-shell'], { shell: process.platform === 'win32' })
}
