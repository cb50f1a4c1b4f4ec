import { type Components, formatDcsv, parseDcsv } from './dcsv.js'
import { isPointInRange } from './point.js'

/** A region of the earth. A missing limit is open. */
export interface Box {
  name?: string
  northlimit?: number
  eastlimit?: number
  southlimit?: number
  westlimit?: number
  uplimit?: number
  downlimit?: number
  /** The units of the four sides; signed decimal degrees if absent. */
  units?: string
  /** The units of `uplimit` and `downlimit`; metres if absent. */
  zunits?: string
  projection?: string
}

const COMPONENTS: Components<Box> = {
  name: 'text',
  northlimit: 'number',
  eastlimit: 'number',
  southlimit: 'number',
  westlimit: 'number',
  uplimit: 'number',
  downlimit: 'number',
  units: 'text',
  zunits: 'text',
  projection: 'text',
}

/**
 * The parts of a DCMI Box, or undefined if it is ill formed.
 * @example parseBox('northlimit=43.8; southlimit=36') // { northlimit: 43.8, southlimit: 36 }
 */
export function parseBox(text: string): Box | undefined {
  return parseDcsv(text, COMPONENTS)
}

/** @example formatBox({ northlimit: 43.8, southlimit: 36 }) // 'northlimit=43.8; southlimit=36;' */
export function formatBox(box: Box): string {
  return formatDcsv(box, COMPONENTS)
}

export function isBoxInRange({ northlimit, eastlimit, southlimit, westlimit, units, projection }: Box): boolean {
  return (
    isPointInRange({ north: northlimit, east: eastlimit, units, projection }) &&
    isPointInRange({ north: southlimit, east: westlimit, units, projection })
  )
}

/** Whether north is below south, or up below down. West may exceed east, in a box that crosses the 180th meridian. */
export function isUpsideDown(box: Box): boolean {
  const { northlimit = Infinity, southlimit = -Infinity, uplimit = Infinity, downlimit = -Infinity } = box
  return northlimit < southlimit || uplimit < downlimit
}
