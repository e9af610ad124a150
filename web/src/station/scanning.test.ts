import { expect, test } from "vitest";
import type { Draft } from "../incident/events";
import { fold } from "../incident/fold";
import { checkInCrew, enter, release, type Target } from "../incident/tags/actions";
import { scan } from "./scanning";
import type { TagCode } from "./tagCode";

const person = (id: string, last_name: string) => ({ id, first_name: "", last_name, rank: "" });
const [okafor, lind, moss] = [person("p1", "Okafor"), person("p2", "Lind"), person("p3", "Moss")];
const department = {
  name: "Pine Hollow",
  people: [okafor, lind, moss],
  units: [
    { id: "e", name: "Engine 42", riding: ["p1", "p2"], riding_until_ms: 1000 },
    { id: "t", name: "Tower 42", riding: ["p3"] },
  ],
};
const tag = (of: object): TagCode => ({ kind: "person", ...of });
const passport = (id: string, name = "", from = "Pine Hollow"): TagCode => ({
  kind: "unit",
  id,
  name,
  department: from,
});

class Table {
  private events: object[] = [];
  target: Target | undefined;
  others: object[] = [];

  get board() {
    return fold(this.events);
  }
  get crews() {
    return Object.fromEntries(
      this.board.crews.map(({ name, people }) => [name, people.map((each) => each.tag)]),
    );
  }
  record(drafts: Draft[]) {
    for (const draft of drafts) {
      const clock = this.events.length + 1;
      this.events.push({ ...draft, id: `event-${clock}`, clock, device: "d", at: "2026-01-01T00:00:00Z" });
    }
    return this;
  }
  scan(...codes: TagCode[]) {
    for (const code of codes) {
      const result = scan(code, {
        board: this.board,
        boards: this.others,
        department,
        target: this.target,
        now_ms: 0,
      });
      this.target = result.target ?? this.target;
      this.record(result.drafts);
    }
    return this;
  }
}

test("a list that was used at another call is not taken on trust from a passport or a name tag", () => {
  const table = new Table();
  table.others = [{ ...new Table().scan(passport("e")).board, id: "the call before" }];
  expect(table.scan(tag(okafor), passport("e"), tag(moss)).crews).toEqual({
    Okafor: ["Okafor"],
    "Engine 42": ["Moss"],
  });
});

test("a passport checks in today's riding list, once", () => {
  expect(new Table().scan(passport("e"), passport("e"), tag(lind)).crews).toEqual({
    "Engine 42": ["Okafor", "Lind"],
  });
});

test("with no list set today a passport checks in only those whose tags follow it", () => {
  const table = new Table().scan(passport("t"));
  expect(table.crews).toEqual({});
  expect(table.scan(tag(lind)).crews).toEqual({ "Tower 42": ["Lind"] });
});

test("a name tag alone checks in that one person, with the unit that they ride today", () => {
  expect(new Table().scan(tag(lind), tag(moss)).crews).toEqual({ "Engine 42": ["Lind"], Moss: ["Moss"] });
});

test("a passport and then a name tag moves that person, who stays inside", () => {
  const table = new Table().scan(passport("e"));
  table.record(enter(table.board.people)).scan(passport("t"), tag(lind));
  expect(table.crews).toEqual({ "Engine 42": ["Okafor"], "Tower 42": ["Lind"] });
  expect(table.board.counts.inside).toBe(2);
});

test("scanning the tags of a crew known by head count doubles nobody", () => {
  const table = new Table();
  table.record(checkInCrew(table.board, { id: "t", name: "Tower 42", head_count: 2 }));
  table.scan(passport("t"), tag(moss), tag(lind));
  expect(table.crews).toEqual({ "Tower 42": ["Moss", "Lind"] });
});

test("someone who was released is checked in again", () => {
  const table = new Table().scan(tag(moss));
  expect(table.record(release(table.board.people)).scan(tag(moss)).crews).toEqual({ Moss: ["Moss"] });
});

test("a neighbor's tags check in by the names that they carry, under their own department", () => {
  const table = new Table().scan(
    passport("x", "Engine 42", "Elm Grove"),
    tag(person("y", "Reyes")),
    passport("e"),
  );
  expect(table.crews).toEqual({ "Elm Grove Engine 42": ["Reyes"], "Engine 42": ["Okafor", "Lind"] });
});

test("a tag printed before a change of name checks in under the new one", () => {
  expect(new Table().scan(tag({ ...moss, last_name: "Hale" })).crews).toEqual({ Moss: ["Moss"] });
});
