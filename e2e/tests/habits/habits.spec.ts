// One app meets the same checks wherever it runs.
import { checkErrors } from './checks/errors.ts'
import { checkBuild } from './checks/build.ts'
import { checkPickers } from './checks/pickers.ts'
import { checkPolicy } from './checks/policy.ts'
import { checkNeighbours } from './checks/neighbours.ts'
import { checkTabs } from './checks/tabs.ts'
import { PLACES, test } from './fixtures/test.ts'

// In one worker, which starts each development server once. Two would share Vite's cache.
test.describe.configure({ mode: 'default' })

for (const place of PLACES) {
  test.describe(place, () => {
    test.use({ place })
    checkErrors()
    checkNeighbours()
    checkBuild()
    checkPickers()
    checkPolicy()
    checkTabs(place)
  })
}
