export { createService } from './createService.ts'
export { Refusal } from './Refusal.ts'
