import { APPS, buildChanged, SHELL } from '../../scripts/build/buildChanged.ts'
import { CLASSIC_PROJECT, FIXTURE_PROJECTS } from './projects.ts'

export default () => buildChanged([SHELL, ...APPS, ...FIXTURE_PROJECTS, CLASSIC_PROJECT])
