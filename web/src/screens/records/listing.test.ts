import { expect, test } from "vitest";
import { STORIES } from "../../incident/agreement/stories";
import type { Schemas } from "../../incident/events";
import { fetchWhole } from "./fetching";
import { fileName, type Listed, listing, matches } from "./listing";

function onServer(id: string, year: number): Schemas["IncidentSummary"] {
  const created_ms = new Date(year, 5, 1).getTime();
  const ends = { head: 1, created_ms, changed_ms: created_ms };
  return { id, name: null, address: "3 Peña Road", drill: false, closed: true, ...ends };
}

const [OLD] = listing([], [onServer("old", 2019)]) as [Listed];

test("the list holds each fire once, joined ones too, and those that only the server has", () => {
  const { board } = STORIES.joined().command;

  const listed = listing(
    [board],
    [onServer("old", 2019), ...board.incidents.map((id) => onServer(id, 2031))],
  );

  expect(listed.map(({ name, maydays }) => [name, maydays])).toEqual([
    ["Alder Mill", 1],
    ["3 Peña Road", undefined],
  ]);
});

test("a search finds by any words of the name, address or date", () => {
  const searches = ["pena", "2019 ROAD", "jun", "2020", "drill"];

  expect(searches.filter((search) => matches(OLD, search))).toEqual(["pena", "2019 ROAD", "jun"]);
});

test("a file's name has the date and the incident, says DRILL, and holds no path", () => {
  expect(fileName(OLD, "log.jsonl")).toBe("2019-06-01-3-pena-road-log.jsonl");
  expect(fileName({ ...OLD, name: "../a/b:", drill: true }, "log.jsonl")).toBe(
    "DRILL-2019-06-01-a-b-log.jsonl",
  );
});

test("an old incident is fetched once, with those joined to it", async () => {
  const { logs, incident } = STORIES.joined();
  const held: string[] = [];
  const replica = {
    incidents: () => held,
    events: (id: string) => logs.get(id) ?? [],
    fetchIncident: async (id: string) => void held.push(id),
  };

  await fetchWhole(replica, incident);
  await fetchWhole(replica, incident);

  expect(held).toEqual([...logs.keys()]);
});
