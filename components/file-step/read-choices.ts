export type Option = readonly [value: string, label: string];

export const ENCODINGS: Option[] = [
  ["utf-8", "UTF-8"],
  ["utf-16le", "UTF-16, little-endian"],
  ["utf-16be", "UTF-16, big-endian"],
  ["windows-1252", "Western (Windows-1252)"],
  ["iso-8859-15", "Western (ISO 8859-15)"],
  ["macintosh", "Western (Mac Roman)"],
  ["cp850", "Western (DOS 850)"],
  ["windows-1250", "Central European (Windows-1250)"],
  ["iso-8859-2", "Central European (ISO 8859-2)"],
  ["windows-1251", "Cyrillic (Windows-1251)"],
  ["koi8-r", "Cyrillic (KOI8-R)"],
  ["windows-1253", "Greek (Windows-1253)"],
  ["windows-1254", "Turkish (Windows-1254)"],
  ["windows-1255", "Hebrew (Windows-1255)"],
  ["windows-1256", "Arabic (Windows-1256)"],
  ["windows-1257", "Baltic (Windows-1257)"],
  ["windows-874", "Thai (Windows-874)"],
  ["shift_jis", "Japanese (Shift-JIS)"],
  ["euc-jp", "Japanese (EUC-JP)"],
  ["gb18030", "Simplified Chinese (GBK, GB18030)"],
  ["big5", "Traditional Chinese (Big5)"],
  ["euc-kr", "Korean (EUC-KR)"],
];

export const SEPARATORS: Option[] = [
  [",", "Comma"],
  [";", "Semicolon"],
  ["\t", "Tab"],
  ["|", "Pipe"],
  [" ", "Spaces"],
  [":", "Colon"],
];

export const QUOTES: Option[] = [
  ['"', "Double quote"],
  ["'", "Single quote"],
  ["", "None"],
];

export const HEADER_ROWS: Option[] = [
  ["1", "1 row"],
  ["2", "2 rows"],
  ["3", "3 rows"],
  ["4", "4 rows"],
];
