import { ConfigurationError } from "./errors";

/** What a setting may be. `parse` turns a variable's text into a value for `accepts` to judge. */
export interface Rule<T> {
  expected: string;
  parse(text: string): unknown;
  accepts(value: unknown): value is T;
}

/** The variable's value, or undefined when it is unset or empty. */
export function readVariable<T>(name: string, rule: Rule<T>): T | undefined {
  const text = process.env[name]?.trim();
  return text ? checkSetting(name, rule.parse(text), rule) : undefined;
}

/** The message leaves the value out, since it may be a secret. */
export function checkSetting<T>(name: string, value: unknown, rule: Rule<T>): T {
  if (rule.accepts(value)) return value;
  throw new ConfigurationError("invalid_setting", `${name} must be ${rule.expected}.`);
}

export function textRule(expected: string, pattern = /./): Rule<string> {
  return {
    expected,
    parse: String,
    accepts: (value): value is string => typeof value === "string" && pattern.test(value),
  };
}

export function numberRule(min: number, max: number, { whole = true } = {}): Rule<number> {
  return {
    expected: `a ${whole ? "whole " : ""}number from ${min} to ${max}`,
    parse: Number,
    accepts: (value): value is number =>
      typeof value === "number" && value >= min && value <= max && (!whole || Number.isInteger(value)),
  };
}

export function choiceRule<const T extends string>(...choices: T[]): Rule<T> {
  return {
    expected: `one of ${choices.join(", ")}`,
    parse: String,
    accepts: (value): value is T => choices.includes(value as T),
  };
}
