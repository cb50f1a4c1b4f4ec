// What `npm ci`, `npm pack` and an install from git run: a clean build, with the types of the public API.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { publicDeclarations } from './declarations.js'

rmSync('dist', { recursive: true, force: true })
await import('./build.js')
mkdirSync('dist/types')
for (const entry of ['index', 'shacl']) writeFileSync(`dist/types/${entry}.d.ts`, await publicDeclarations({ entry }))
