import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { COMPONENTS_FOLDER, elementPlusGroups } from './elementPlusGroups.ts'
import { styleFoldersOf } from './elementPlusStyles.ts'

test('the styles of every part of Element Plus come with some component', () => {
  const reached = new Set(Object.values(elementPlusGroups()).flat().flatMap(styleFoldersOf))
  for (const folder of reached) {
    const imports = readFileSync(join(COMPONENTS_FOLDER, folder, 'style/css.mjs'), 'utf8')
    for (const [, other] of imports.matchAll(/\.\.\/([\w-]+)\/style\//g)) reached.add(other)
  }
  const styled = readdirSync(COMPONENTS_FOLDER, { recursive: true }).flatMap(
    (file) => /^([\w-]+).style.css\.mjs$/.exec(file)?.[1] ?? [],
  )
  expect(styled.length).toBeGreaterThan(80)
  expect(styled.filter((folder) => !reached.has(folder))).toEqual([])
})
