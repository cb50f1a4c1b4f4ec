import { formatBox, isBoxInRange, parseBox } from '../../schemes/box.js'
import { formatPoint, isPointInRange, parsePoint } from '../../schemes/point.js'
import { type Element, element } from './element.js'
import type { Item } from './item.js'

// Between a geoLocation and values of dcterms:spatial: a name, a DCMI Point or Box, or a polygon in well-known text.

export const WKT = 'http://www.opengis.net/ont/geosparql#wktLiteral'

const POINT = ['pointLongitude', 'pointLatitude']
const BOX = ['westBoundLongitude', 'eastBoundLongitude', 'southBoundLatitude', 'northBoundLatitude']
/** The example in the guidelines calls the latitudes longitudes, and repositories have copied it. */
const BOX_AS_IN_EXAMPLE = BOX.map((name) => name.replace('Latitude', 'Longitude'))
const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i

export interface Place {
  readonly text: string
  readonly scheme?: string
}

/** Takes the places out of a geoLocation. Coordinates that are not numbers stay in it. */
export function takePlaces(location: Item): Place[] {
  const names = [location.text, ...location.takeAll('geoLocationPlace').map(({ text }) => text)].filter(Boolean)
  const places: Place[] = []
  location.children = location.children.filter((shape) => {
    const place = placeOf(shape, names)
    if (place !== undefined) places.push(place)
    // A point inside a polygon has no well-known text, and is reported.
    shape.children = place === undefined ? shape.children : shape.takeAll('inPolygonPoint')
    if (place !== undefined) shape.text = ''
    return place === undefined || shape.children.length > 0
  })
  return [...names.map((text) => ({ text })), ...places]
}

/** A point or box takes the first of the names as its own. */
function placeOf(shape: Item, names: string[]): Place | undefined {
  if (shape.name === 'geoLocationPoint') {
    const [east, north] = coordinates(shape, POINT, [1, 0]) ?? []
    return north === undefined
      ? undefined
      : { text: formatPoint({ name: names.shift(), east, north }), scheme: 'Point' }
  }
  if (shape.name === 'geoLocationBox') {
    const limits = coordinates(shape, BOX, [1, 3, 0, 2]) ?? coordinates(shape, BOX_AS_IN_EXAMPLE)
    if (limits === undefined) return undefined
    const [westlimit, eastlimit, southlimit, northlimit] = limits
    return { text: formatBox({ name: names.shift(), northlimit, eastlimit, southlimit, westlimit }), scheme: 'Box' }
  }
  const points = shape.children.filter(({ name }) => name === 'polygonPoint').map((one) => coordinates(one, POINT))
  if (points.length === 0 || points.includes(undefined)) return undefined
  return { text: `POLYGON((${points.map((point) => point!.join(' ')).join(', ')}))`, scheme: WKT }
}

/** @param order where each number is in the text of DataCite 3, which has no elements for them */
function coordinates(shape: Item, names: readonly string[], order: readonly number[] = []): number[] | undefined {
  const inText = shape.text.split(/\s+/)
  const texts = names.map(
    (name, index) =>
      shape.children.find((child) => child.name === name)?.text ??
      (inText.length === names.length ? inText[order[index] ?? -1] : undefined),
  )
  return texts.every((text) => NUMBER.test(text ?? '')) ? texts.map(Number) : undefined
}

/** The children of a geoLocation. What the schema would refuse as coordinates is written as the name of a place. */
export function placeElements(text: string): Element[] {
  const named = (name: string | undefined): Element[] => (name ? [element('geoLocationPlace', name)] : [])
  const { name, east, north, ...more } = (text.includes('=') && parsePoint(text)) || {}
  if (isComplete([east, north], more) && isPointInRange({ east, north })) {
    return [...named(name), shape('geoLocationPoint', POINT, [east!, north!])]
  }
  const box = (text.includes('=') && parseBox(text)) || {}
  const { name: boxName, westlimit, eastlimit, southlimit, northlimit, ...rest } = box
  const limits = [westlimit, eastlimit, southlimit, northlimit]
  if (isComplete(limits, rest) && isBoxInRange(box)) {
    return [...named(boxName), shape('geoLocationBox', BOX, limits as number[])]
  }
  const points = /^POLYGON ?\(\((.*)\)\)$/.exec(text)?.[1]?.split(',') ?? []
  const pairs = points.map((point) => point.trim().split(/\s+/).map(Number))
  const inRange = ([x, y, z]: number[]): boolean => z === undefined && Math.abs(x!) <= 180 && Math.abs(y!) <= 90
  if (pairs.length < 4 || !pairs.every(inRange)) return named(text)
  return [{ ...element('geoLocationPolygon'), children: pairs.map((pair) => shape('polygonPoint', POINT, pair)) }]
}

/** Heights, units and projections have no place in the schema. */
const isComplete = (numbers: readonly (number | undefined)[], others: object): boolean =>
  !numbers.includes(undefined) && Object.keys(others).length === 0

function shape(name: string, names: readonly string[], numbers: readonly number[]): Element {
  return { ...element(name), children: names.map((child, index) => element(child, String(numbers[index]))) }
}
