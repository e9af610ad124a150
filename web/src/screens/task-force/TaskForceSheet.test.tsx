import { screen } from "@testing-library/preact";
import { expect, test } from "vitest";
import { assign, enter, release, stage } from "../../incident/tags/actions";
import { arrive, requestTaskForce } from "../../incident/task-force/actions";
import { workingFire } from "../../incident/testing";
import { InTaskForce } from "../crew/Instructions";
import { button, show, words } from "../testing/show";
import { TaskForceSheet } from "./TaskForceSheet";

function truckArrives() {
  const { fire, command } = workingFire("lancaster");
  command.record(requestTaskForce("event"));
  command.checkIn("Truck 6", 2);
  const truck = () => command.crew("Truck 6");
  const { taskForce } = command.board;
  command.record(arrive(taskForce, taskForce.slots[1], truck(), "RIT"));
  return { fire, command, truck };
}

test("the chart says where a rescue team is now, and not where its slot should stand", async () => {
  const { fire, command, truck } = truckArrives();
  const { wait } = await show(fire, () => <TaskForceSheet />);
  const said: string[] = [];
  for (const next of [
    () => assign(truck(), { place: "Side B" }),
    () => stage(truck(), "rehab"),
    () => [...enter(truck().people), ...assign(truck(), { place: "Division 2" })],
  ]) {
    command.record(next());
    await wait();
    said.push(words(button(/^Truck/)).replace(/^.*?· /, ""));
  }

  expect(said).toEqual(["RIT on Side B", "rehab", "inside · Division 2"]);
  expect(words(button(/^Rescue/))).toContain("RIT on Side C");
});

test("the chart shows no rescue team where one has been released", async () => {
  const { fire, command, truck } = truckArrives();
  command.record(release(truck().people));
  await show(fire, () => <TaskForceSheet />);

  expect(words(button(/^Truck/))).toMatch(/Truck 6 · has left$/);
});

test("Set staging asks for the staging point alone, and one tap answers", async () => {
  const { fire, command, truck } = truckArrives();
  const { tap } = await show(
    fire,
    (board) => <InTaskForce board={board} crew={truck()} />,
    "crew",
    "Truck 6",
  );

  await tap("Set staging");
  expect(screen.queryByRole("region", { name: "Organization chart" })).toBeNull();
  await tap("Side B");

  expect(command.board.taskForce.staging).toBe("Side B");
  expect(screen.queryByRole("dialog")).toBeNull();
});

test("the lead cannot be handed to a unit that has left", async () => {
  const { fire, command } = truckArrives();
  command.checkIn("Rescue 7", 2);
  const { taskForce } = command.board;
  command.record(arrive(taskForce, taskForce.slots[2], command.crew("Rescue 7"), "RIT"));
  const { wait } = await show(fire, () => <TaskForceSheet />);
  button("Transfer to Rescue 7");

  command.record(release(command.crew("Rescue 7").people));
  await wait();

  expect(screen.queryByRole("button", { name: /^Transfer to/ })).toBeNull();
});
