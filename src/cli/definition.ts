/** What a file of commands/ exports. Flags come from the table of options, and texts from `help` in locales/. */
export type Definition =
  | {
      /** Such as `<input...>`. */
      operands: readonly string[]
      examples: readonly string[]
      /** Gets the operands, and then the checked flags. */
      run(...args: never[]): Promise<void>
    }
  | { subcommands: Record<string, Definition> }
