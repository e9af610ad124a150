import { expect, test } from "vitest";
import { figure } from "./words";

test.each([0, 450, 4500, 12_000, 1_234_567, -4500, 310.5, 2216.12345])(
  "%d is written as in the US",
  (number) => {
    expect(figure(number)).toBe(number.toLocaleString("en-US"));
  },
);
