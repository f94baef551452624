#!/usr/bin/env node
import { createProgram, runProgram } from './index.ts'

await runProgram(createProgram())
