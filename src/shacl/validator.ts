import type { Statement } from '../model/statement.js'
import { buildValidator, type ShapeSettings, type Validator } from './build.js'

export type { Reach } from './reach.js'
export type { ShapeWarnings, Tolerance } from './syntax/faults.js'
export type { Validator }

export interface CompileOptions extends ShapeSettings {
  engine?: 'compiled' | 'shacl-engine'
}

/** Compiles shapes with all that dckit has: SPARQL and the second engine load when they are needed. */
export async function compileShapes(shapes: readonly Statement[], options: CompileOptions = {}): Promise<Validator> {
  const engine = options.engine === 'shacl-engine' ? (await import('./shacl-engine.js')).shaclEngine : undefined
  return buildValidator(shapes, options, { engine, loadSparql: () => import('./sparql/compile.js') })
}
