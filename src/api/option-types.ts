import type * as api from '../index.js'
import type { Kinds } from './option-kinds.js'
import type { FunctionName, NamesIn, Rows } from './options.js'

// The options types stand beside the code that reads them, with their documentation. This file holds them to the table.

/** A function's last parameter. */
type OptionsOf<Name extends FunctionName> =
  Required<Parameters<(typeof api)[Name]>> extends [...unknown[], infer Last] ? Required<Last> : never

type ValueOf<Row extends Rows[keyof Rows]> = Row extends { choices: readonly (infer Choice)[] }
  ? Row['kind'] extends 'strings'
    ? Choice | readonly Choice[]
    : Choice
  : Kinds[Row['kind']]

/** The options that only the type has, that only the table has, or whose type does not fit their row. */
type Disagreeing<Options, Names extends keyof Rows> =
  | Exclude<keyof Options, Names>
  | { [Name in Names]: Options extends Record<Name, ValueOf<Rows[Name]>> ? never : Name }[Names]

type None<Names extends never> = Names

/** An error here names an option on which the table and an options type disagree. */
export type Agreement = None<
  { [Name in FunctionName]: Disagreeing<OptionsOf<Name>, NamesIn<'functions', Name>> }[FunctionName]
>
