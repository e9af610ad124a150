import { screen } from "@testing-library/preact";
import { expect, test } from "vitest";
import { workingFire } from "../../incident/testing";
import { CommandView } from "../command/CommandView";
import { button, show } from "../testing/show";
import { App } from "./App";

test.each([
  ["command", undefined],
  ["dispatch", undefined],
  ["crew", "Tower 42"],
  ["rit", "Rescue 84"],
])("the %s view has MAYDAY, alerts to another phone's call, and shows its victim", async (role, crew) => {
  const { fire, engine } = workingFire();
  const { wait } = await show(fire, () => <App />, role, crew);
  expect(button("MAYDAY")).toBeTruthy();
  engine.callMayday("Reyes");
  await wait();
  expect(
    screen
      .getAllByRole("alert")
      .map(({ textContent }) => textContent)
      .join(),
  ).toContain("MAYDAY");
  expect(document.body.textContent).toContain("Reyes");
});

test("a view drawn alone still records its taps, and has the Menu", async () => {
  const { fire, command, engine } = workingFire();
  const { tap, wait } = await show(fire, (board) => <CommandView board={board} />);
  engine.callMayday("Reyes");
  await wait();
  await tap("Out: Reyes");
  expect(command.victim("Reyes").status).toBe("out");
  await tap("Menu");
  expect(screen.getByRole("heading", { name: "Menu" })).toBeTruthy();
});
