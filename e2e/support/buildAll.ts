import { APPS, buildChanged, SHELL } from '../../scripts/build/buildChanged.ts'
import { FIXTURE_PROJECTS } from './projects.ts'

export default () => buildChanged([SHELL, ...APPS, ...FIXTURE_PROJECTS])
