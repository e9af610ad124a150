import { fireEvent, screen } from "@testing-library/preact";
import { describe, expect, test } from "vitest";
import { nameVictim, unnameVictim } from "../../incident/mayday/actions";
import { SECOND, workingFire } from "../../incident/testing";
import { show, words } from "../testing/show";
import { MissingList, useMissingSlots } from "./MissingList";

function List({ board }) {
  return <MissingList board={board} slots={useMissingSlots(board)} onOpen={() => {}} />;
}

const showList = (fire) => show(fire, (board) => <List board={board} />);
const GAP = "";
const rows = () =>
  screen.queryAllByRole("listitem", { hidden: true }).map((row) => words(row.querySelector("strong") ?? row));

function name(device, mayday, victim) {
  device.record(nameVictim(mayday, device.person(victim).id));
}

/** Three calls, ten seconds apart. */
function threeMissing() {
  const scene = workingFire();
  for (const victim of ["Reyes", "Hale", "Lind"]) {
    scene.dispatch.callMayday(victim);
    scene.fire.wait(10 * SECOND);
  }
  return scene;
}

describe("a row stays its victim's", () => {
  test("when someone above is brought out", async () => {
    const { fire, command } = threeMissing();
    const { tap } = await showList(fire);
    await tap("Out: Reyes");
    expect(rows()).toEqual(["Reyes", "Capt Hale", "Lind"]);
    expect(command.board.people.filter(({ missing }) => missing).map(({ tag }) => tag)).toEqual([
      "Lind",
      "Capt Hale",
    ]);
  });

  test("when another device ends a Mayday above it, which leaves a gap", async () => {
    const { fire, command } = threeMissing();
    const { wait } = await showList(fire);
    command.endMayday("canceled", command.board.maydays[0]);
    await wait();
    expect(rows()).toEqual([GAP, "Capt Hale", "Lind"]);
  });

  test("when an earlier call arrives late, which goes at the end and not into a gap", async () => {
    const { fire, command, tower } = workingFire();
    tower.goOffline().callMayday("Jo Moss");
    fire.wait(10 * SECOND);
    command.callMayday("Reyes");
    fire.wait(10 * SECOND);
    command.callMayday("Lind");
    const { wait } = await showList(fire);
    command.endMayday("canceled", command.board.maydays[0]);
    await wait();
    tower.reconnect();
    await wait();
    expect(rows()).toEqual([GAP, "Lind", "J. Moss"]);
  });
});

describe("a name", () => {
  async function unidentifiedAboveLind(count = "1") {
    const { fire, command } = workingFire();
    command.callMayday();
    command.report({ count });
    fire.wait(10 * SECOND);
    command.callMayday("Lind");
    return { command, first: () => command.board.maydays[0], ...(await showList(fire)) };
  }

  test("takes the row of the unidentified victim that it was", async () => {
    const { command, first, wait } = await unidentifiedAboveLind();
    name(command, first(), "Reyes");
    await wait();
    expect(rows()).toEqual(["Reyes", "Lind"]);
  });

  test("takes one row of two unidentified, and leaves the other where it is", async () => {
    const { command, first, wait } = await unidentifiedAboveLind("2");
    name(command, first(), "Reyes");
    await wait();
    expect(rows().slice(0, 2)).toContain("Reyes");
    name(command, first(), "Okafor");
    await wait();
    expect(rows().slice(0, 2).sort()).toEqual(["Lt Okafor", "Reyes"]);
    expect(rows().slice(2)).toEqual(["Lind"]);
  });

  test("does not take the row of another call's victim", async () => {
    const { command, first, wait } = await unidentifiedAboveLind();
    command.endMayday("canceled", first());
    command.callMayday("Hale");
    await wait();
    expect(rows()).toEqual([GAP, "Lind", "Capt Hale"]);
  });

  test("that is taken back never leaves its row to someone else", async () => {
    const { command, first, wait } = await unidentifiedAboveLind();
    name(command, first(), "Reyes");
    await wait();
    command.record(unnameVictim(command.board, first(), command.person("Reyes").id));
    name(command, first(), "Okafor");
    await wait();
    expect(rows()).toEqual([GAP, "Lind", "Lt Okafor"]);
  });

  test("that has just arrived takes no tap that was meant for the unidentified victim", async () => {
    const { command, first, wait, tap } = await unidentifiedAboveLind();
    name(command, first(), "Reyes");
    await wait(0);
    await tap("Out: Reyes");
    expect(command.person("Reyes").missing).toBe(true);
    await tap("Out: Reyes");
    expect(command.person("Reyes").missing).toBe(false);
  });
});

describe("a gap", () => {
  async function withAGap() {
    const { fire, command } = threeMissing();
    const shown = await showList(fire);
    command.endMayday("canceled", command.board.maydays[0]);
    await shown.wait();
    return { command, ...shown };
  }

  test("stays for as long as the screen is being touched", async () => {
    const { wait } = await withAGap();
    for (let touch = 0; touch < 4; touch++) {
      await wait(25 * SECOND);
      fireEvent.pointerDown(document.body);
    }
    expect(rows()).toEqual([GAP, "Capt Hale", "Lind"]);
  });

  test("closes once the screen has been left alone, and the rows that moved take no tap at once", async () => {
    const { command, wait, tap } = await withAGap();
    await wait(30 * SECOND);
    expect(rows()).toEqual(["Capt Hale", "Lind"]);
    await tap("Out: Lind");
    expect(command.person("Lind").missing).toBe(true);
  });

  test("that opens on a screen which has long been left alone still stays for a while", async () => {
    const { fire, command } = threeMissing();
    const { wait } = await showList(fire);
    await wait(29 * SECOND);
    command.endMayday("canceled", command.board.maydays[0]);
    await wait(2 * SECOND);
    expect(rows()).toEqual([GAP, "Capt Hale", "Lind"]);
  });

  test("is not left over for the next Mayday, once nobody is missing", async () => {
    const { command, wait } = await withAGap();
    for (const mayday of command.board.openMaydays) command.endMayday("canceled", mayday);
    await wait();
    command.callMayday("Okafor");
    await wait();
    expect(rows()).toEqual(["Lt Okafor"]);
  });
});

test("Out for an unidentified victim asks who, and records nothing", async () => {
  const { fire, command } = workingFire();
  command.callMayday();
  const { tap } = await showList(fire);
  await tap(/^Out: /);
  expect(screen.getByRole("heading", { name: "Who is out?" })).toBeTruthy();
  expect(command.victim().status).toBe("missing");
});

test("someone short in a PAR is listed with no call, and can be found safe", async () => {
  const { fire, command } = workingFire();
  command.startPar();
  command.answerPar("Engine 42", ["Okafor", "Reyes"]);
  const { tap } = await showList(fire);
  expect(words(screen.getByRole("listitem"))).toContain("Division 2 · Engine 42 · short in the PAR");
  await tap("Found safe: Lind");
  expect(rows()).toEqual([]);
  expect(command.board.counts.missing).toBe(0);
});

test("a seat that is short in a PAR, and whose name is a guess, cannot be found safe until it is known", async () => {
  const { fire, command } = workingFire();
  command.checkIn("Engine 7", 2);
  command.startPar();
  command.answerPar("Engine 7", ["Seat 1"]);
  command.checkIn("Engine 7", ["Ada Pruitt", "Abe Tanaka"]);
  const { tap } = await showList(fire);
  expect(rows()).toEqual(["Tanaka?"]);
  expect(screen.queryByRole("button", { name: /^(Found safe|Out): / })).toBeNull();
  await tap("Who is it?");
  await tap("Ada Pruitt");
  await tap("That settles it");
  await tap("Found safe: Pruitt");
  expect(command.board.counts.missing).toBe(0);
});

test("Out on a seat whose name is a guess asks who, and seeing that person does not end the search", async () => {
  const { fire, command } = workingFire();
  const phone = fire.device("crew").goOffline();
  command.checkIn("Engine 69", 2);
  command.enter("Engine 69");
  command.callMayday("Seat 2");
  phone.checkIn("Engine 69", ["Lee Varga", "Noor Amin"]);
  phone.reconnect();
  const { tap } = await showList(fire);

  await tap("Out: Seat 2 (Amin?)");
  expect(command.board.counts.missing).toBe(1);
  await tap("Amin");
  await tap(/^No, or not sure/);
  expect(command.mayday.victims.map(({ status }) => status)).toEqual(["missing"]);
});
