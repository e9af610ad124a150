import { fireEvent, screen } from "@testing-library/preact";
import { expect, test } from "vitest";
import { Fireground, SECOND, workingFire } from "../../incident/testing";
import { closeSheet, openSheet } from "../../ui/sheets";
import { show } from "../testing/show";
import { CommandView } from "./CommandView";

async function withEngineSelected() {
  const { fire, command, tower } = workingFire();
  const shown = await show(fire, (board) => <CommandView board={board} />);
  await shown.tap(/^Engine 42/);
  expect(isSelected()).toBe(true);
  return { command, tower, ...shown };
}

const isSelected = () => !!document.querySelector(".building [aria-current=true]");

test("a selection lapses when left alone, and a floor is then no target", async () => {
  const { wait } = await withEngineSelected();
  await wait(19 * SECOND);
  expect(screen.queryByRole("button", { name: /^Basement/ })).not.toBeNull();
  await wait(SECOND);
  expect(isSelected()).toBe(false);
  expect(screen.queryByRole("button", { name: /^Basement/ })).toBeNull();
});

test("a touch anywhere keeps it", async () => {
  const { wait } = await withEngineSelected();
  await wait(15 * SECOND);
  fireEvent.pointerDown(document.body);
  await wait(15 * SECOND);
  expect(isSelected()).toBe(true);
});

test("it lapses sooner once the crew has been sent", async () => {
  const { command, tap, wait } = await withEngineSelected();
  await tap(/^Basement/);
  expect(command.crew("Engine 42").place).toBe("Basement");
  expect(isSelected()).toBe(true);
  await wait(8 * SECOND);
  expect(isSelected()).toBe(false);
});

test("it waits for a sheet that covers it", async () => {
  const { wait } = await withEngineSelected();
  openSheet(<p />);
  await wait();
  await wait(60 * SECOND);
  closeSheet();
  await wait();
  expect(isSelected()).toBe(true);
});

test("a new call drops it, and it does not come back if that call is taken back", async () => {
  const { tower, wait } = await withEngineSelected();
  const call = tower.callMayday("Hale");
  await wait();
  expect(isSelected()).toBe(false);
  await wait(60 * SECOND);
  tower.undo(call);
  await wait();
  expect(isSelected()).toBe(false);
});

test("it does not come back on a return from another incident", async () => {
  const { command, session, wait } = await withEngineSelected();
  session.startIncident("command");
  await wait();
  await wait(60 * SECOND);
  session.sitAt(command.incident, "command");
  await wait();
  expect(isSelected()).toBe(false);
});

test("a check-in that Next asked for ends on the board, where a floor sends the crew in", async () => {
  const fire = new Fireground();
  const { tap } = await show(fire, (board) => <CommandView board={board} />);
  for (const button of ["Check in a crew", "Engine"]) await tap(button);
  await tap("7", screen.getByRole("group", { name: "Its number" }));
  await tap("3", screen.getByRole("group", { name: "Or check in by head count" }));
  expect(screen.queryByRole("dialog")).toBeNull();
  await tap(/^Engine 7/);
  await tap(/^Basement/);
  expect(fire.command.board.counts.inside).toBe(3);
});
