import { type Components, formatDcsv, parseDcsv } from './dcsv.js'

/** A place on the earth. */
export interface Point {
  name?: string
  east?: number
  north?: number
  elevation?: number
  /** The units of `east` and `north`; signed decimal degrees if absent. */
  units?: string
  /** The units of `elevation`; metres if absent. */
  zunits?: string
  projection?: string
}

const COMPONENTS: Components<Point> = {
  name: 'text',
  east: 'number',
  north: 'number',
  elevation: 'number',
  units: 'text',
  zunits: 'text',
  projection: 'text',
}

/**
 * The parts of a DCMI Point, or undefined if it is ill formed.
 * @example parsePoint('east=-5.66; north=40.96') // { east: -5.66, north: 40.96 }
 */
export function parsePoint(text: string): Point | undefined {
  return parseDcsv(text, COMPONENTS)
}

/** @example formatPoint({ name: 'Salamanca', east: -5.66, north: 40.96 }) // 'name=Salamanca; east=-5.66; north=40.96;' */
export function formatPoint(point: Point): string {
  return formatDcsv(point, COMPONENTS)
}

/** Checks only coordinates in degrees: other ranges depend on the projection. */
export function isPointInRange({ east = 0, north = 0, units, projection }: Point): boolean {
  const inDegrees = units === undefined ? projection === undefined : /deg/i.test(units)
  return !inDegrees || (Math.abs(east) <= 180 && Math.abs(north) <= 90)
}
