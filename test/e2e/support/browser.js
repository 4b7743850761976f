import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe']

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
  const path = process.env.CHROMIUM_PATH || candidates.find((candidate) => existsSync(candidate))
  if (!path) throw new Error('These tests need Chromium: put it on PATH, or set CHROMIUM_PATH')
  return path
}

/** Starts a headless Chromium, as a Playwright `Browser`. The caller closes it. */
export function launchBrowser() {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  })
}
