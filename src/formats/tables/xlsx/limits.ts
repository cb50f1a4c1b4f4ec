export const EXCEL_COLUMNS = 16_384
export const EXCEL_ROWS = 1_048_576
export const EXCEL_CELL_LENGTH = 32_767
