import { compile } from './compile.ts'

void compile().then(postMessage, (error) => postMessage(String(error)))
