const YEAR_WITH_DECIMALS = /^([12]\d{3})[.,]0{1,2}$/
/** Days from 1927 to 2064. A smaller number could be a year. */
const DAY_NUMBER = /^([1-5]\d{4})(?:[.,]\d+)?$/
const DAY_ZERO = Date.UTC(1899, 11, 30)
const DAY_MILLISECONDS = 86_400_000

/** The year that was saved as a decimal number: `2020.0`. */
export const yearOfDecimal = (text: string): string | undefined => YEAR_WITH_DECIMALS.exec(text)?.[1]

/** The date that a spreadsheet's day number, such as `43538`, stands for in the usual 1900 date system. */
export function dateOfDayNumber(text: string): string | undefined {
  const days = DAY_NUMBER.exec(text)?.[1]
  return days && new Date(DAY_ZERO + Number(days) * DAY_MILLISECONDS).toISOString().slice(0, 10)
}
