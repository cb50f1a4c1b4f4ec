import type { Diagnostic } from '../../model/diagnostic.js'
import { DckitError } from '../../model/error.js'
import { COMMON_PREFIXES, DCKIT, RDF_TYPE, RDFS_LABEL, SH } from '../../model/namespaces.js'
import { namedNode, type Resource } from '../../model/terms.js'
import { sh } from '../../shacl/syntax/shapes-graph.js'
import { inEachLanguage } from '../../support/message.js'
import { MISPLACED_MEMBERSHIP } from '../../vocabulary/thesaurus/messages.js'
import { TAP } from '../built-in.js'
import { type Definition, type EntryField, nameOf, type ProfileSource } from '../definition.js'
import { alternativesAmong, anyRowRule, rowCountRules } from './alternatives.js'
import { type Shape, ShapeBuilder } from './builder.js'
import { constraintRule, constraintType, kindRule, languageTags, type ValueRule } from './constraints.js'
import { NO_PROPERTY, NO_PROPERTY_COLUMN, UNKNOWN_SHAPE, UNREAD_COLUMN } from './messages.js'
import { TapNames, readNamespaces } from './names.js'
import { occurrencesOf } from './occurrences.js'
import { readTable, type Row, splitNames, tablesBeside } from './table.js'
import { PROFILE_COLUMNS, READ_COLUMNS } from './words.js'

const SEVERITIES = ['Violation', 'Warning', 'Info']
const TARGET_TYPES = ['Class', 'SubjectsOf', 'ObjectsOf', 'Node']
const RULE_COLUMNS = [
  'mandatory',
  'repeatable',
  'minOccur',
  'maxOccur',
  'cardinality',
  'valueDataType',
  'valueConstraint',
  'valueShape',
]

/** The SHACL for a DC Tabular Application Profile. */
export async function readDctap(profile: ProfileSource, base: string | undefined): Promise<Definition> {
  const file = nameOf(profile)
  const rows = await readTable(profile, 'propertyID', PROFILE_COLUMNS)
  if (!rows.some(hasProperty)) throw new DckitError(NO_PROPERTY_COLUMN, {}, { file })
  const stray = rows.find((row) => !hasProperty(row) && RULE_COLUMNS.some((column) => row.text(column)))
  if (stray !== undefined) throw stray.error('propertyID', NO_PROPERTY)
  const notices = unreadColumns(rows)
  // Some profiles keep the targets of their shapes in a table of their own.
  for (const table of tablesBeside(profile, 'shapes')) {
    const shapeRows = await readTable(table, 'target')
    if (!shapeRows.some(hasProperty)) rows.push(...shapeRows)
  }
  const names = new TapNames(await readNamespaces(profile), file, base)
  return { ...new Translation(file, rows, names).definition(), notices }
}

/** A rule in a column that is not read would let every record pass. */
function unreadColumns(rows: readonly Row[]): Diagnostic[] {
  const { file, header } = rows[0]!
  const unread = new Set(rows.flatMap((row) => row.filledOutside(READ_COLUMNS)))
  return [...unread]
    .sort((a, b) => a - b)
    .map((index) => ({
      problem: UNREAD_COLUMN,
      params: { column: header.cells[index]?.trim() || index + 1, choices: RULE_COLUMNS.join(', ') },
      place: { file, line: header.line, column: index + 1 },
    }))
}

const hasProperty = (row: Row): boolean => row.text('propertyID') !== ''

/** `book`, `:book`, `<book>` and `@book` are one shape. */
const shapeName = (text: string): string => text.replace(/^@?<?:?|>$/g, '')

const shapeIri = (name: string): Resource => namedNode(TAP + encodeURIComponent(name.toWellFormed()))

function severityOf(row: Row): string {
  const name = row.text('severity').replace(/^sh:/, '')
  return name === '' ? 'Violation' : row.choice('severity', SEVERITIES, name)
}

class Translation {
  private readonly builder: ShapeBuilder
  /** The rows of each shape. A row with no shapeID belongs to the shape above it. */
  private readonly shapes = new Map<string, Row[]>()

  constructor(
    file: string,
    rows: readonly Row[],
    private readonly names: TapNames,
  ) {
    this.builder = new ShapeBuilder(file)
    let name = 'default'
    for (const row of rows) {
      name = shapeName(row.text('shapeID')) || name
      if (!hasProperty(row) && row.text('shapeID') === '') continue
      if (!this.shapes.has(name)) this.shapes.set(name, [])
      this.shapes.get(name)!.push(row)
    }
  }

  definition(): Definition {
    const targeted = [...this.shapes].map(([name, rows]) => this.addShape(shapeIri(name), rows))
    const [name, rows] = [...this.shapes][0]!
    if (!targeted[0]) this.targetRecords(shapeIri(name), rows)
    return {
      statements: this.builder.statements,
      prefixes: { sh: SH, ...COMMON_PREFIXES, ...this.names.usedPrefixes, dckit: DCKIT, tap: TAP },
      recordShapes: targeted[0] ? [] : [shapeIri(name)],
      fields: rows.filter(hasProperty).flatMap((row) => this.entryFields(row)),
    }
  }

  /** @returns whether the shape has a target */
  private addShape(shape: Resource, rows: readonly Row[]): boolean {
    const { builder } = this
    const label = rows.map((row) => row.text('shapeLabel')).find(Boolean)
    builder.line = rows[0]!.line
    builder.add(shape, RDF_TYPE.value, sh('NodeShape'))
    if (label !== undefined) builder.add(shape, RDFS_LABEL.value, label)
    if (rows.some((row) => row.flag('closed'))) {
      builder.describe(shape, {
        closed: true,
        ignoredProperties: [RDF_TYPE, ...this.propertiesOf(rows).map(namedNode)],
      })
    }
    const stated = rows.flatMap((row) => this.statedTargets(row))
    const targets =
      stated.length > 0 ? stated : rows.flatMap((row) => this.classes(row).map((targetClass) => ({ targetClass })))
    for (const target of targets) builder.describe(shape, target)
    this.addRows(shape, rows.filter(hasProperty))
    return targets.length > 0
  }

  private addRows(shape: Resource, rows: readonly Row[]): void {
    const subjectOf = (row: Row): string => [...this.names.properties(row).toSorted(), severityOf(row)].join(' ')
    const onValues = rows.filter((row) => this.classes(row).length === 0)
    const alternatives = alternativesAmong(onValues, subjectOf)
    for (const row of rows) {
      const choice = alternatives.get(row)
      const rules = this.valueRules(row)
      if (constraintType(row) === 'vocabulary' && (choice || ![...this.shapes.values()][0]!.includes(row))) {
        throw row.error('valueConstraintType', MISPLACED_MEMBERSHIP)
      }
      if (choice === undefined) {
        this.addRules(shape, row, [...this.countRules(row), ...rules])
        continue
      }
      this.addRules(shape, row, rowCountRules({ row, rules }))
      if (row === choice[0]) {
        this.addRules(shape, row, [anyRowRule(choice.map((row) => ({ row, rules: this.valueRules(row) })))])
      }
    }
  }

  private addRules(shape: Resource, row: Row, rules: readonly ValueRule[]): void {
    const { builder } = this
    const properties = this.names.properties(row).map(namedNode)
    const common: Shape = {
      path: properties.length === 1 ? properties[0] : { alternativePath: properties },
      name: row.text('propertyLabel') || undefined,
    }
    builder.line = row.line
    for (const rule of rules) {
      const node = builder.node()
      builder.add(shape, SH + 'property', node)
      const severity = (row.text('severity') === '' && rule.severity) || severityOf(row)
      builder.describe(node, {
        ...common,
        severity: severity === 'Violation' ? undefined : sh(severity),
        ...rule.shape,
      })
      if (row.text('note') !== '') builder.add(node, DCKIT + 'note', row.text('note'))
      if (rule.choices !== undefined) builder.add(node, DCKIT + 'choices', rule.choices)
      if (rule.vocabularies !== undefined) {
        builder.add(node, DCKIT + 'vocabulary', rule.vocabularies)
        const scheme = this.names.scheme(row)
        if (scheme !== undefined) builder.add(node, DCKIT + 'valuesInScheme', scheme)
      }
      this.explain(node, rule, row.text('note'))
      if (rule.countsCharacters) builder.add(node, DCKIT + 'countsCharacters', true)
    }
  }

  /** The row's note is shown with each of its findings. */
  private explain(node: Resource, { explanation }: ValueRule, note: string): void {
    if (explanation === undefined) return note === '' ? undefined : this.builder.add(node, SH + 'message', note)
    const { code, message } = explanation
    this.builder.explain(
      node,
      code,
      note === '' ? message : inEachLanguage((language) => `${message[language]} (${note})`),
    )
  }

  private countRules(row: Row): ValueRule[] {
    const { least, most, severity } = occurrencesOf(row)
    const minimum = {
      minCount: this.classes(row).length === 0 ? least : undefined,
      description: row.text('note') || undefined,
    }
    if (severity === undefined) return [{ shape: { ...minimum, maxCount: most } }]
    return [{ shape: minimum, severity }, { shape: { maxCount: most } }]
  }

  private valueRules(row: Row): ValueRule[] {
    return [kindRule(row, this.names), this.valueRule(row), this.valueShapeRule(row)].filter(
      (rule) => rule !== undefined,
    )
  }

  private valueRule(row: Row): ValueRule | undefined {
    const classes = this.classes(row)
    if (classes.length === 0) return constraintRule(row, this.names, this.names.properties(row)[0]!)
    // A resource may have other types besides the one that is asked for.
    if (row.text('mandatory') !== '' && occurrencesOf(row).least === undefined) return undefined
    if (classes.length === 1) return { shape: { hasValue: classes[0] } }
    return { shape: { qualifiedValueShape: { in: classes }, qualifiedMinCount: 1 } }
  }

  private valueShapeRule(row: Row): ValueRule | undefined {
    const text = row.text('valueShape')
    if (text === '') return undefined
    const names = this.shapes.has(shapeName(text)) ? [shapeName(text)] : splitNames(text).map(shapeName)
    const value = names.find((name) => !this.shapes.has(name))
    const choices = [...this.shapes.keys()].join(', ')
    if (value !== undefined) throw row.error('valueShape', UNKNOWN_SHAPE, { value, choices })
    return { shape: names.length === 1 ? { node: shapeIri(names[0]!) } : { or: names.map(shapeIri) } }
  }

  /** The classes of a row that constrains rdf:type. */
  private classes(row: Row): Resource[] {
    if (!hasProperty(row) || this.names.properties(row)[0] !== RDF_TYPE.value) return []
    if ((constraintType(row) ?? 'picklist') !== 'picklist') return []
    const names = splitNames(row.text('valueConstraint'))
    return names.map((name) => namedNode(this.names.iri(name, row, 'valueConstraint', 'foaf:Person')))
  }

  private statedTargets(row: Row): Shape[] {
    const type = row.text('targetType') === '' ? 'Class' : row.choice('targetType', TARGET_TYPES)
    const iris = splitNames(row.text('target')).map((name) => this.names.iri(name, row, 'target', 'foaf:Person'))
    return iris.map((iri) => ({ [`target${type}`]: namedNode(iri) }))
  }

  /** Other SHACL engines have no notion of a record, so target the subjects of properties unique to this shape. */
  private targetRecords(shape: Resource, rows: readonly Row[]): void {
    const others = new Set(this.propertiesOf([...this.shapes.values()].slice(1).flat())).add(RDF_TYPE.value)
    const own = this.propertiesOf(rows).filter((property) => !others.has(property))
    // dckit adds every record to such a target, so at least one is needed.
    for (const property of own.length > 0 ? own : [DCKIT + 'record']) {
      this.builder.describe(shape, { targetSubjectsOf: namedNode(property) })
    }
  }

  private propertiesOf(rows: readonly Row[]): string[] {
    return [...new Set(rows.filter(hasProperty).flatMap((row) => this.names.properties(row)))]
  }

  private entryFields(row: Row): EntryField[] {
    const property = this.names.properties(row)[0]!
    const tags = languageTags(row)
    const label = row.text('propertyLabel') || undefined
    const field = { property, label }
    return tags.length === 0 ? [field] : tags.map((language) => ({ ...field, language }))
  }
}
