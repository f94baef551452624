// `npm run bench` runs every suite, and `npm run bench -- browser` one.
import { runBenchmarks } from '../bench/main.ts'

runBenchmarks(process.argv.slice(2))
