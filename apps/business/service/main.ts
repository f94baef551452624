import { serve } from './serve.ts'
import { readSettings } from './settings.ts'

const { url } = await serve(readSettings(process.env))
console.log(`The business service is at ${url}`)
