import { portico } from '@portico/cli/vite'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [portico({ version: '1.0.0' })] })
