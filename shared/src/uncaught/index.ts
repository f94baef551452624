// What the shell and its stand-ins make of an app's uncaught errors. It imports no library.
export { createJudge, type Judge } from './createJudge.ts'
export {
  framesOf,
  isHarmless,
  reasonOf,
  type ErrorReport,
  type UncaughtEvent,
} from './readError.ts'
export { traceRejections } from './traceRejections.ts'
