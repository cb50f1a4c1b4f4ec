/** Whether a finding says that a column was not understood. That is often the cause of the others, so it comes first. */
export const isUnreadColumn = ({ code }: { readonly code: string }): boolean =>
  code === 'unknown-field' || code === 'foreign-property'
