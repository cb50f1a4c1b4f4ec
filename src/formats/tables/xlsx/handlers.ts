export type Attributes = Record<string, string | undefined>

/** Element names come without their prefix, which some programs write and Excel does not. */
export interface Handlers {
  open?(name: string, attributes: Attributes): void
  /** @param text what the element holds after its last child */
  close?(name: string, text: string): void
}
