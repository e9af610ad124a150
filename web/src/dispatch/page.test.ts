import { expect, test } from "vitest";
import { pageOf } from "./page";
import { unitOf } from "./units";

const ROSTER = ["Engine 7", "Tanker 7", "Truck 7", "Engine 17"].map((name) => ({
  id: `id of ${name}`,
  name,
}));
const READ = {
  nature: "FIRE",
  address: "1 ASH RD",
  units: [],
  channel: null,
  number: "41",
  stamp: "",
  received_ms: 0,
};

test.each([
  ["E7", "id of Engine 7"],
  ["eng07", "id of Engine 7"],
  ["TAN7", "id of Tanker 7"],
  ["TRK 7", "id of Truck 7"],
  ["T7", undefined],
  ["E71", undefined],
  ["LFE7", undefined],
])("with no answer, %s is taken for ours only if it can be no other of ours", (code, id) => {
  expect(unitOf(code, [], ROSTER)?.id).toBe(id);
});

test("an admin's answer stands over any guess", () => {
  const answers = [
    { code: "E7", name: "Engine 7", department: "Elk Run" },
    { code: "TAN7" },
    { code: "t7", unit: "id of Truck 7" },
  ];

  expect(["E7", "TAN7", "T7"].map((code) => unitOf(code, answers, ROSTER))).toEqual([
    { name: "Engine 7", department: "Elk Run" },
    undefined,
    { id: "id of Truck 7", name: "Truck 7" },
  ]);
});

test.each([
  ["69D06 - MVA WITH FIRE", "5 O'NEIL CT ,ST MARY'S", "MVA with fire", "5 O'Neil Ct, St Mary's"],
  ["Barn Fire", "100 NW 5TH AVE APT 4B", "Barn Fire", "100 NW 5th Ave Apt 4B"],
])("%s at %s is put in readable words", (nature, address, ...words) => {
  const { said } = pageOf({ ...READ, nature, address }, { id: "ours", units: [] }, []);

  expect([said.kind, said.address]).toEqual(words);
});

test("a page's incident is the same in every release, and its own in each department", () => {
  const [ours, theirs] = ["ours", "theirs"].map((id) => pageOf(READ, { id, units: [] }, []).incident);

  expect(ours).toMatchInlineSnapshot(`"9c6aff43-9feb-8a14-86a3-25b1ed488245"`);
  expect(theirs).not.toBe(ours);
});
