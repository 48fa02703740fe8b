import { expect, test } from "vitest";
import {
  assignmentsOf,
  valueIn,
  withAssignments,
  withValue,
} from "../../src/cli/install/droid/properties.ts";

test.each([
  ["a.b=old\n", "old", "a.b=new\n"],
  ["x=1\r\n  a.b = old \r\ny=\xe9\r\n", "old", "x=1\r\n  a.b = new\r\ny=\xe9\r\n"],
  ["a.b:old\rx=1", "old", "a.b:new\rx=1"],
  ["a.b\told", "old", "a.b\tnew"],
  ["a.b\n", "", "a.b=new\n"],
  ["a.b=o\\\r\n   ld\nx=1\n", "old", "a.b=new\nx=1\n"],
  ["a\\u002eb=\\u006fl\\d\n", "old", "a\\u002eb=new\n"],
  ["a.b=old\na.b=older\n", "old", "a.b=new\na.b=new\n"],
  ["# note\\\na.b=old\n", "old", "# note\\\na.b=new\n"],
  ["x=c:\\\\\na.b=old\n", "old", "x=c:\\\\\na.b=new\n"],
  ["x=1\\\na.b=old\n", undefined, "x=1\\\na.b=old\na.b=new\n"],
  ["#a.b=1\r\n!a.b=2\r\na.bc=3\r\n", undefined, "#a.b=1\r\n!a.b=2\r\na.bc=3\r\na.b=new\r\n"],
  ["x=1", undefined, "x=1\na.b=new"],
  ["", undefined, "a.b=new\n"],
])("%j is read, changed and restored", (text, value, changed) => {
  const before = assignmentsOf(text, "a.b");
  expect(valueIn(before)).toBe(value);
  expect(withValue(text, "a.b", "new")).toBe(changed);
  expect(withAssignments(changed, "a.b", before)).toBe(text);
});

test.each(["x=c:\\", "x=c:\\\n"])("%j does not swallow a new line", (text) => {
  expect(valueIn(assignmentsOf(withValue(text, "a.b", "new"), "a.b"))).toBe("new");
});
