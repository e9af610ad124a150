import { describe, expect, test } from "vitest";
import { estimateAir } from "./air/estimate";
import { placeOf } from "./mayday/location";
import { mayBeInside } from "./tags/view";
import { MINUTE, tags } from "./testing";
import { CROSSINGS } from "./testing/crossings";

describe("a victim stays missing", () => {
  test.each([
    [
      "who reported more after a mistaken Out, though its correction is undone",
      "trappedAfterOwnOut",
      "Reyes",
    ],
    ["whose mistaken Out the first release copied for a link that is undone", "outCopiedByALink", "Reyes"],
    ["who is heard from after an Out, while someone who was added is sought", "callerHeardAfterOut", "Reyes"],
    [
      "whose name was taken off while a wrong match made it another's",
      "nameTakenOffUnderAWrongMatch",
      "Hale",
    ],
    ["whose phone says, after an Out that it has not seen, that two are down", "twoDownAfterOut", "Reyes"],
  ] as const)("%s", (_, crossing, name) => {
    expect(CROSSINGS[crossing]().command.person(name).missing).toBe(true);
  });
});

describe("the first release's Out for a crew", () => {
  test.each([
    ["a merge", "outFromBeforeAMerge"],
    ["a deployment", "outFromBeforeADeployment"],
    ["two moves that it had no signal for", "outWithNoSignalSinceTwoMoves"],
    ["a deployment that it had no signal for", "outWithNoSignalSinceADeployment"],
    ["a move that had not reached the server", "outBeforeAMoveArrived"],
  ] as const)("is a question if its card was from before %s", (_, crossing) => {
    expect(CROSSINGS[crossing]().command.person("Reyes").doubt?.why).toBe("overtaken");
  });

  test("holds with no signal, if it names the whole of a merged crew", () => {
    expect(mayBeInside(CROSSINGS.outOfAMergedCrewWithNoSignal().command.board)).toEqual([]);
  });

  test("holds with no signal, if it names the whole of a crew that was split off", () => {
    expect(tags(mayBeInside(CROSSINGS.outOfASplitCrewWithNoSignal().command.board))).not.toContain("Reyes");
  });

  test("holds for some of the rescuers, if it names the entry of their deployment", () => {
    const atRisk = tags(mayBeInside(CROSSINGS.rescuersOutInPairs().command.board));
    expect(atRisk).toContain("Varga");
    expect(atRisk).not.toContain("Cho");
  });
});

describe("the RIT is given the place", () => {
  test.each([
    ["to which a rescuer was sent whose check-in is undone", "rescuerWithNoCheckIn", "Division 2"],
    ["of an order to seats, of which the victim's may be one", "orderToSeatsBeforeNames", "Division 1"],
    [
      "of such an order, though the crew was then ordered out",
      "crewOrderedOutBeforeTheCallerIsNamed",
      "Division 1",
    ],
  ] as const)("%s", (_, crossing, place) => {
    const { command } = CROSSINGS[crossing]();
    expect(placeOf(command.mayday, command.victim())).toBe(place);
  });

  test("of the moment to which an added victim is back-dated", () => {
    const { command } = CROSSINGS.victimAddedAsOfAnEarlierMoment();
    expect(placeOf(command.mayday, command.victim("Reyes"))).toBe("Division 2");
  });
});

test("the RIT is not sent where one seat was ordered that had split off from the victim's crew", () => {
  const { command } = CROSSINGS.orderToASeatThatSplitOff();
  expect(placeOf(command.mayday, command.victim())).toBeUndefined();
});

test("any rider may be in a seat that went in, though the head count was undone", () => {
  const { command } = CROSSINGS.seatsEnteredUnderAnUndoneCount();
  expect(tags(mayBeInside(command.board))).toEqual(expect.arrayContaining(["Lt Okafor", "Reyes", "Lind"]));
});

test("a seat's rescue brings out no guessed rider, though the seat is taken off the Mayday", () => {
  const { command } = CROSSINGS.seatRescuedAndTakenOffTheMayday();
  expect(tags(mayBeInside(command.board))).toContain("Reyes");
});

test("a rider who is added to a crew inside may be inside, though the crew was first counted", () => {
  const { command } = CROSSINGS.riderAddedToACountedCrewInside();
  expect(tags(mayBeInside(command.board))).toContain("Pruitt");
});

test("one seat's exit leaves the reading of another's gauge", () => {
  const { command, guideline, now_ms } = CROSSINGS.gaugeOfAnotherSeat();
  expect(estimateAir(command.person("Reyes"), guideline.air, now_ms)?.pressure).toBe(2500);
});

test("a setback of the server's clock moves all that was written since any device saw it go forward", () => {
  const { command, now_ms } = CROSSINGS.setbackReportedByALatecomer();
  expect(now_ms - command.person("Cho").inside.time_ms).toBe(6 * MINUTE);
});
