/** What `portico dev` shows with no portal. Apps do not import it, and it may change in any release. */
export { runAlone } from './runAlone.ts'
export { importOwned } from '../../owners/own.ts'
