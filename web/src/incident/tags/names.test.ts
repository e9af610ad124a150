import { expect, test } from "vitest";
import { Fireground, tags } from "../testing";
import { matchesSearch } from "../words";
import { checkInCrew } from "./actions";
import { typedNames, typedTag } from "./names";
import { callNames } from "./view";

function boardOf(...crews: string[][]) {
  const { command, newId } = new Fireground();
  for (const [at, names] of crews.entries()) {
    const people = names.map((name) => typedTag(newId(), name));
    command.record(checkInCrew(command.board, { name: `Engine ${at + 1}`, people }));
  }
  return command.board;
}

test.each([
  ["a surname alone, with an officer's rank", ["Lieutenant Dana Okafor", "Ari Lind"], ["Lt Okafor", "Lind"]],
  ["an initial for a shared surname", ["Jo Moss", "Tam Moss"], ["J. Moss", "T. Moss"]],
  [
    "the whole name for a shared initial",
    ["Jo Moss", "Jan Moss", "Tam Moss"],
    ["Jo Moss", "Jan Moss", "T. Moss"],
  ],
  ["no difference that is only an accent", ["Émile Peña", "Eva Pena"], ["Émile Peña", "Eva Pena"]],
  ["what tells a father from a son", ["Max Voss Sr.", "Max Voss Jr."], ["Max Voss Sr.", "Max Voss Jr."]],
  ["a single name as it is", ["Moss", "Jo Moss"], ["Moss", "J. Moss"]],
])("a tag shows %s", (_, names, shown) => {
  expect(tags(boardOf(names).people)).toEqual(shown);
});

test("people who share a surname are told apart across crews", () => {
  expect(tags(boardOf(["Jo Moss"], ["Tam Moss"]).people)).toEqual(["J. Moss", "T. Moss"]);
});

test("people who share a whole name stay two, and are called by their crews", () => {
  const board = boardOf(["Jo Moss"], ["Jo Moss"]);
  expect(callNames(board, board.people)).toBe("Jo Moss of Engine 1, Jo Moss of Engine 2");
});

test("a nameless seat is called by its crew", () => {
  const { command } = new Fireground();
  command.checkIn("Engine 69", 2);
  expect(callNames(command.board, command.board.people)).toBe("Engine 69 seat 1, Engine 69 seat 2");
});

test.each([
  ["Lt Tam Moss, Jr.", ["Lt Tam Moss, Jr."]],
  ["Tam Moss,jr, Max Voss, III; Ida Voss,", ["Tam Moss,jr", "Max Voss, III", "Ida Voss"]],
  ["Jo Moss, Ivy Lane, Sri Rao", ["Jo Moss", "Ivy Lane", "Sri Rao"]],
])("the list %s has one name for each person", (list, names) => {
  expect(typedNames(list)).toEqual(names);
});

test("a son's tag bears his last name", () => {
  expect(tags(boardOf(typedNames("Lt Tam Moss, Jr., Max Voss,jr")).people)).toEqual(["Lt Moss", "Voss"]);
});

test.each([
  ["O’Dell", "Kit O'Dell"],
  ["o'dell", "Kit O’Dell"],
  ["odell kit", "Kit OʼDell"],
  ["Moller", "Eva Møller"],
  ["walesa", "Jan Wałęsa"],
  ["strauss", "Uwe Strauß"],
  ["smith jones", "Al Smith-Jones"],
  ["иван", "Иван Петров"],
])("a search for %s finds %s, and nobody else", (typed, name) => {
  expect([name, "Ari Lind"].filter((each) => matchesSearch(each, typed))).toEqual([name]);
});
