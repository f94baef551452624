import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parseEnv } from 'node:util'
import { readSettings } from '@portico/server'
import { expect, test } from 'vitest'
import { root } from '../../program/launch/places.js'
import { PUBLIC_ENTRIES } from '../pack/publicEntries.ts'
import { blocksOf, KINDS, PAGES, readPage, spansLike } from './fixtures/manual.ts'

const read = (file: string): string => readFileSync(join(root, file), 'utf8')

/** A test of the server holds this table's names equal to the real ones. */
const SETTINGS = readPage('docs/reference/running.md')
  .rows.map((cells) => cells.map((cell) => cell.replaceAll('`', '')))
  .filter(([name]) => /^PORTICO_\w+$/.test(name))

test('every block is of a kind that a test checks', () => {
  for (const { at, kind } of PAGES.flatMap(({ blocks }) => blocks)) {
    expect.soft(KINDS, at).toContain(kind)
  }
})

test('links lead to files and headings that exist, and every page has one that leads to it', () => {
  const reached = ['README.md']
  for (const { file, links } of PAGES) {
    for (const link of links.filter((link) => !URL.canParse(link))) {
      const [path, anchor] = link.split('#')
      const target = path ? join(dirname(file), path) : file
      expect(existsSync(join(root, target)), `${file}: ${link}`).toBe(true)
      if (anchor) expect.soft(readPage(target).anchors, `${file}: ${link}`).toContain(anchor)
      if (path) reached.push(target)
    }
  }
  expect(PAGES.map(({ file }) => file).filter((file) => !reached.includes(file))).toEqual([])
})

test('the paths of the repository exist', () => {
  const paths = spansLike(
    /^(apps|bench|cli|compatibility|e2e|program|scripts|server|shared|shell)\/[\w./-]*$/,
  )
  const others = /\/dist$/
  expect(paths.filter(({ text }) => !others.test(text) && !existsSync(join(root, text)))).toEqual(
    [],
  )
})

test('the variables are real', () => {
  const others = ['PORTICO_URL', 'PORTICO_TOKEN', 'PORTICO_CHROMIUM', 'PORTICO_FIREFOX']
  const known = [...SETTINGS.map(([name]) => name), ...others]
  for (const { file } of PAGES) {
    for (const name of read(file).match(/\bPORTICO_\w+/g) ?? []) {
      expect.soft(known, file).toContain(name)
    }
  }
})

test('each setting’s default is the real one', () => {
  const sso = { PORTICO_OIDC_ISSUER: 'https://id.test', PORTICO_OIDC_CLIENT_ID: 'portico' }
  const base = { ...sso, PORTICO_PUBLIC_URL: 'https://portal.test' }
  const defaults = SETTINGS.filter(([, value]) => value)
  expect(defaults.length).toBeGreaterThan(0)
  for (const [name, value] of defaults) {
    expect.soft(readSettings({ ...base, [name]: value }), name).toEqual(readSettings(base))
  }
})

test.each(blocksOf('dotenv'))('the server takes the settings at $at', ({ text }) => {
  expect(readSettings(parseEnv(text))).not.toEqual(readSettings({}))
})

// The suite needs no Java, so it cannot run this sample. After a change, run it behind a portal with
// the calls that its page lists, and only then put its new digest here.
test('the Java sample is the text that was last run', () => {
  const digests = blocksOf('java').map(({ text }) =>
    createHash('sha256').update(text).digest('hex'),
  )
  expect(digests).toEqual(['08ad0cbf522e066c89fd1cfe15e6953c18a50acaba06d9c5b72fa556263a5872'])
})

test('the console declares the codes that are said to be its own', () => {
  const declared = read('apps/system/src/app.ts')
  const codes = spansLike(/^system:\w+:\w+$/)
  expect(codes.filter(({ text }) => !declared.includes(`'${text}'`))).toEqual([])
})

test.each(PUBLIC_ENTRIES.shared)(
  'the reference names each export of shared’s %s',
  async (entry) => {
    const named = readPage('docs/reference/packages.md').spans.map((span) => span.split('(')[0])
    const exported = Object.keys(await import(`@portico/shared${entry.slice(1)}`))
    expect(exported.filter((name) => !named.includes(name))).toEqual([])
  },
)
