import { expect, test } from 'vitest'
import { explain } from './explainRefusals.ts'
import { policyAlone, policyInPortal, REPORT_PATH } from './policies.ts'

const LOCAL = 'http://127.0.0.1:5173'

test('both modes send one policy, but for the frames of local origins', () => {
  const alone = policyAlone({ PORTICO_CONNECT_ORIGINS: 'https://Errors.test/' })
  expect(alone).toContain("connect-src 'self' blob: data: https://errors.test wss://errors.test;")
  const ofPortal = alone.replace(`; report-uri ${REPORT_PATH}`, '')
  expect(policyInPortal(ofPortal, LOCAL).replace(' http://*.localhost:5173', '')).toBe(alone)
})

test('a portal of 0.1.0 gets what Vite needs, and the policy of a service’s reply stays', () => {
  const older = "style-src 'self'; worker-src 'self'; frame-src 'none'; frame-ancestors 'none'"
  expect(policyInPortal(older, LOCAL)).toContain(
    "style-src 'self' 'unsafe-inline'; worker-src 'self' blob:; frame-src http://*.localhost:5173;",
  )
  const inert = "sandbox; script-src 'none'; frame-ancestors 'self'"
  expect(policyInPortal(inert, LOCAL)).toBe(inert)
})

test('a setting that lists no origin is refused by name', () => {
  expect(() =>
    policyAlone({ PORTICO_MEDIA_ORIGINS: "https://a.test; script-src 'unsafe-inline'" }),
  ).toThrow('PORTICO_MEDIA_ORIGINS: “https://a.test;” is not an origin')
})

test.each([
  ['connect-src', 'wss://live.test/feed', /a call to https:..live.test\..*CONNECT_ORIGINS/],
  [
    'form-action',
    'https://pay.test/',
    /a form that is sent to https:..pay.test\..*CONNECT_ORIGINS/,
  ],
  ['font-src', 'https://fonts.test/a.woff2', /from https:..fonts.test\..*MEDIA_ORIGINS/],
  ['script-src-elem', 'https://cdn.test/a.js', /a script from https:..cdn.test\. Install it/],
  ['script-src-elem', 'blob', /a script from a blob: URL/],
  ['script-src-elem', 'inline', /an inline <script>/],
  ['script-src', 'eval', /eval\(\)/],
  ['base-uri', 'https://a.test/\x1b[2J', /https:..a.test.\[2J, by base-uri/],
])('a refusal by %s of %j is explained', (directive, blocked, words) => {
  const text = explain({
    'csp-report': { 'effective-directive': directive, 'blocked-uri': blocked },
  })
  expect(text).toMatch(words)
  expect(text).toContain('its own origin')
})

test('a frame of the portal’s own page is not blamed on the app’s origin', () => {
  const text = explain({ 'csp-report': { 'effective-directive': 'frame-ancestors' } })
  expect(text).toMatch(/its own page in a frame\. Open the page in a tab[^]*BASE_URL\.$/)
})
