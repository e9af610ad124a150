import { describe, expect, test } from "vitest";
import { checkInCrew, release } from "../incident/tags/actions";
import { typedTag } from "../incident/tags/names";
import { Fireground, HOUR, START_MS } from "../incident/testing";
import { tagOf } from "./department";
import { namesakesOf, proposed } from "./namesakes";
import { neighborsSeen } from "./neighbors";
import { doubtAboutList } from "./ridingLists";

// Every name is invented.
const member = (id, first_name, last_name) => ({ id, first_name, last_name, rank: "", badge: "" });
const ROSTER = [
  member("cole", "Cole", "Brandt"),
  member("kit", "Kit", "O’Dell"),
  member("jo1", "Jo", "Moss"),
  member("jo2", "Jo", "Moss"),
];

describe("a typed name", () => {
  const propose = (names, board, crew?) =>
    proposed(names.map((name) => namesakesOf(name, board, ROSTER, crew))).map((tag) => tag?.id);

  test("is proposed as the one person on the roster who bears it", () => {
    const { board } = new Fireground().command;
    expect(propose(["Lt Cole Brandt", "kit odell", "Ari Lind"], board)).toEqual(["cole", "kit", undefined]);
  });

  test("is only offered if it is shared, is a last name, or has been used", () => {
    const { board } = new Fireground().command;
    expect(propose(["Jo Moss", "Brandt", "Kit O'Dell", "Kit O'Dell"], board)).toEqual([
      undefined,
      undefined,
      "kit",
      undefined,
    ]);
    expect(["Jo Moss", "Brandt"].map((name) => namesakesOf(name, board, ROSTER).length)).toEqual([2, 1]);
  });

  test("is proposed as the one who was typed before for that crew, and only offered from another", () => {
    const { command } = new Fireground();
    command.record(
      checkInCrew(command.board, { id: "e7", name: "Engine 7", people: [typedTag("ari", "Ari Lind")] }),
    );
    expect(propose(["Ari Lind"], command.board, "e7")).toEqual(["ari"]);
    expect(namesakesOf("Ari Lind", command.board, ROSTER, "t7")).toMatchObject([
      { known: "on Engine 7", likely: false },
    ]);
  });
});

describe("a riding list", () => {
  const unit = (set_ms) => ({
    id: "e7",
    name: "Engine 7",
    riding: ["cole"],
    riding_until_ms: set_ms + 24 * HOUR,
  });
  function doubt(set_ms, drill = false) {
    const { command } = new Fireground("standard", {}, drill);
    command.record(checkInCrew(command.board, { id: "e7", name: "Engine 7", people: [tagOf(ROSTER[0])] }));
    const board = { ...new Fireground().command.board, id: "second call" };
    return doubtAboutList(unit(set_ms), {
      board,
      boards: [command.board, board],
      now_ms: START_MS + 3 * HOUR,
    });
  }

  test("that was used at another call has to be confirmed", () => {
    expect(doubt(START_MS - HOUR)).toBe("used at another call");
  });

  test("that was set after that call, or used only in a drill, stands", () => {
    expect([doubt(START_MS + HOUR), doubt(START_MS - HOUR, true)]).toEqual([undefined, undefined]);
  });

  test("that has run out has to be confirmed", () => {
    expect(doubt(START_MS - 30 * HOUR, true)).toBe("not set today");
  });
});

test("another town's unit is offered again, once, even after it was released", () => {
  const { command } = new Fireground();
  command.checkIn("Engine 7", 2);
  command.checkIn("Ladder 3", 4, "Elk Run");
  command.record(release(command.board.people));
  const [ladder, medic] = [
    { name: "Ladder 3", department: "Elk Run" },
    { name: "Medic 2", department: "County" },
  ];
  expect(neighborsSeen([command.board], [medic, ladder])).toEqual([ladder, medic]);
});
