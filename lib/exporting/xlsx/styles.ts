import { SPREADSHEET_NAMESPACE, XML_DECLARATION } from "./xml";

/** Positions in `cellXfs` below. */
export const STYLE = { number: 0, text: 1, header: 2, marked: 3, date: 4, datetime: 5, time: 6 };

const TEXT_FORMAT = 49;

const font = (extra: string) => `<font>${extra}<sz val="11"/><name val="Calibri"/></font>`;
const fill = (color: string) =>
  `<fill><patternFill patternType="solid"><fgColor rgb="${color}"/></patternFill></fill>`;
/** Fonts and fills come in pairs: plain, header, marked. The format reserves the first two fills. */
const cellFormat = (format: number, look = 0) =>
  `<xf numFmtId="${format}" fontId="${look}" fillId="${look && look + 1}" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1"/>`;

export const STYLES_XML = [
  `${XML_DECLARATION}<styleSheet xmlns="${SPREADSHEET_NAMESPACE}">`,
  '<numFmts count="3">',
  '<numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/>',
  '<numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/>',
  '<numFmt numFmtId="166" formatCode="hh:mm:ss"/>',
  "</numFmts>",
  `<fonts count="3">${font("")}${font("<b/>")}${font('<color rgb="FF9C0006"/>')}</fonts>`,
  '<fills count="4"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>',
  `${fill("FFE8EAF0")}${fill("FFFFC7CE")}</fills>`,
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
  '<cellXfs count="7">',
  cellFormat(0),
  cellFormat(TEXT_FORMAT),
  cellFormat(TEXT_FORMAT, 1),
  cellFormat(TEXT_FORMAT, 2),
  cellFormat(164),
  cellFormat(165),
  cellFormat(166),
  "</cellXfs>",
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
  "</styleSheet>",
].join("");
