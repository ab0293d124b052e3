import { RE2JS } from "re2js";
import { InvalidInputError, messageOf } from "../errors";

/** Matching takes time in proportion to the program's size times the text's length, so both are capped. */
const MAX_PROGRAM_SIZE = 2000;
const MAX_PATTERN_LENGTH = 1000;
export const MAX_PATTERN_TEXT = 10_000;

/** Tests a whole text with RE2, which never backtracks. Throws when the pattern itself is wrong. */
export function compilePattern(pattern: string): (text: string) => boolean {
  if (pattern.length > MAX_PATTERN_LENGTH) throw refuse(`is longer than ${MAX_PATTERN_LENGTH} characters`);
  const expression = compile(pattern);
  if (expression.programSize() > MAX_PROGRAM_SIZE) throw refuse("is too complex; use smaller repeat counts");
  return (text) => expression.testExact(text);
}

function compile(pattern: string): RE2JS {
  try {
    return RE2JS.compile(RE2JS.translateRegExp(pattern));
  } catch (error) {
    if (/\(\?<?[=!]|\\[1-9]/.test(pattern))
      throw refuse("uses a look-around or a back-reference, which is not supported");
    throw refuse(`is not a regular expression (${messageOf(error).replace(/^error parsing regexp: /, "")})`);
  }
}

function refuse(reason: string): InvalidInputError {
  return new InvalidInputError("invalid_pattern", `the pattern ${reason}`);
}
